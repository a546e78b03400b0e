package dev.lacuna.internal.core.print;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Prints terms and formulas so that they parse again, with the fewest parentheses. A variable gets its sort at its
 * first occurrence unless it is declared; a {@code _} or an overloaded name gets one only where it would be ambiguous.
 * Printing recurses on the term, so deep ones need {@code DeepStack}.
 */
public final class Printer {
    private final Signature signature;
    private final Notation notation;
    private final Optional<Dialect> dialect;
    private final Set<Variable> declared;
    private final Runnable checkpoint;

    public Printer(Signature signature, Notation notation) {
        this(signature, notation, Optional.empty());
    }

    public Printer(Signature signature, Notation notation, Optional<Dialect> dialect) {
        this(signature, notation, dialect, Set.of(), () -> {});
    }

    private Printer(
            Signature signature,
            Notation notation,
            Optional<Dialect> dialect,
            Set<Variable> declared,
            Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.dialect = dialect;
        this.signature = signature;
        this.notation = notation;
        this.declared = declared;
    }

    /** A printer for text in which these variables have a {@code var} declaration. */
    public Printer declaring(Collection<Variable> variables) {
        return new Printer(signature, notation, dialect, Set.copyOf(variables), checkpoint);
    }

    /** A printer that gives up when the time does, for answers that can have millions of symbols. */
    public Printer within(Budget budget) {
        return new Printer(signature, notation, dialect, declared, budget::tick);
    }

    public String term(Term term) {
        if (dialect.isPresent()) {
            return dialect.get().term(term);
        }
        StringBuilder text = new StringBuilder();
        writer(text).alone(term);
        return text.toString();
    }

    /** A printed term, and where one of its subterms starts and ends in the text. */
    public record Marked(String text, int start, int end) {}

    /** Prints the term, and marks the subterm that the argument indices lead to. */
    public Marked marked(Term term, List<Integer> position) {
        return writer(new StringBuilder()).marking(term, position);
    }

    public String formula(Formula formula) {
        if (dialect.isPresent()) {
            return dialect.get().formula(formula);
        }
        StringBuilder text = new StringBuilder();
        new FormulaWriter(text, writer(text), notation, declared).write(formula);
        return text.toString();
    }

    /** For instance {@code eq(x:Nat, y:Nat) if x != y}. */
    public String missingCase(MissingCase missing) {
        if (dialect.isPresent()) {
            return dialect.get().missingCase(missing);
        }
        StringBuilder text = new StringBuilder();
        TermWriter terms = writer(text);
        terms.alone(missing.left());
        guard(missing.guard(), text, terms);
        return text.toString();
    }

    /** A rule without its keyword: {@code l -> r if φ}. */
    public String rule(Rule rule) {
        if (dialect.isPresent()) {
            return dialect.get().rule(rule);
        }
        StringBuilder text = new StringBuilder();
        TermWriter terms = writer(text);
        terms.alone(rule.left());
        text.append(" -> ");
        terms.inContext(rule.right());
        guard(rule.guard(), text, terms);
        return text.append(rule.otherwise() ? " otherwise" : "").toString();
    }

    /** A profile without its keyword and attributes: {@code + : Nat, Nat -> Nat}. */
    public String profile(Profile profile) {
        boolean operator = Fixity.of(profile.name(), profile.arguments().size()) != Fixity.APPLICATION;
        String arguments = profile.arguments().stream().map(this::sort).collect(Collectors.joining(", "));
        return (operator ? profile.name() : notation.symbolName(profile.name()))
                + " : "
                + (arguments.isEmpty() ? "" : arguments + " -> ")
                + sort(profile.result());
    }

    public String sort(Sort sort) {
        return dialect.map(own -> own.sort(sort)).orElseGet(() -> notation.name(sort.name()));
    }

    private void guard(Formula guard, StringBuilder text, TermWriter terms) {
        if (!guard.equals(Formula.TRUE)) {
            text.append(" if ");
            new FormulaWriter(text, terms, notation, declared).write(guard);
        }
    }

    private TermWriter writer(StringBuilder text) {
        return new TermWriter(text, signature, notation, declared, checkpoint);
    }
}
