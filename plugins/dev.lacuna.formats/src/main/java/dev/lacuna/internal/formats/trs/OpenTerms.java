package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the opaque values of an {@link Unsorted} spec as the variables that they stand for, each by one name in all terms. */
record OpenTerms(Dialect dialect, Signature signature) implements Dialect {
    @Override
    public String term(Term term) {
        return dialect.term(opened(term));
    }

    private Term opened(Term term) {
        if (term instanceof Application call) {
            List<Term> arguments = new ArrayList<>();
            for (Term argument : call.arguments()) {
                arguments.add(opened(argument));
            }
            return call.symbol().apply(arguments);
        }
        return term instanceof OpaqueValue value ? variable(value) : term;
    }

    private Variable variable(OpaqueValue value) {
        List<Variable> upToIt = IntStream.rangeClosed(1, value.index())
                .mapToObj(index -> Variable.anonymous(index, value.sort()))
                .toList();
        return Objects.requireNonNull(new VariableNames(signature, List.of(), List.of())
                .name(upToIt)
                .get(Variable.anonymous(value.index(), value.sort())));
    }

    @Override
    public String rule(Rule rule) {
        return dialect.rule(rule);
    }

    @Override
    public String formula(Formula formula) {
        return dialect.formula(formula);
    }

    @Override
    public String missingCase(MissingCase missing) {
        return dialect.missingCase(missing);
    }

    @Override
    public String sort(Sort sort) {
        return dialect.sort(sort);
    }
}
