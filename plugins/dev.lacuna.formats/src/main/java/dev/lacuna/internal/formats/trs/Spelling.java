package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.source.OpenRules;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes what reports show in the syntax of a rewrite system, which has no anonymous variables. */
public abstract class Spelling implements Dialect {
    private final Signature signature;

    protected Spelling(Signature signature) {
        this.signature = signature;
    }

    /** Writes a term whose variables all have names. */
    protected abstract void write(Term term, StringBuilder text);

    /** What stands between a left side and its guard. */
    protected abstract String beforeGuard();

    @Override
    public final String term(Term term) {
        Set<Variable> variables = Terms.variables(term);
        StringBuilder text = new StringBuilder();
        write(Terms.substitute(term, new VariableNames(signature, List.of(), variables).name(variables)), text);
        return text.toString();
    }

    @Override
    public final String missingCase(MissingCase missing) {
        Rule rule = OpenRules.of(missing, signature, List.of());
        return term(rule.left()) + (rule.isGuarded() ? beforeGuard() + formula(rule.guard()) : "");
    }

    @Override
    public String sort(Sort sort) {
        return sort.name();
    }

    /** A name that reads as a hole: question marks, and the sort if the file declares sorts. */
    public static String holeName(Signature signature, Optional<Sort> sort) {
        String name = "?" + sort.map(Sort::name).orElse("");
        while (!signature.symbolsNamed(name).isEmpty()) {
            name = "?" + name;
        }
        return name;
    }
}
