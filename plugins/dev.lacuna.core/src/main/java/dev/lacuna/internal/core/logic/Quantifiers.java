package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Decides how a quantifier of a user's formula can be handed to the solver. */
final class Quantifiers {
    private static final int MAX_INSTANCES = 8;

    private final Theory theory;
    private final Automaton values;
    private final Budget budget;

    Quantifiers(Theory theory, Automaton values, Budget budget) {
        this.theory = theory;
        this.values = values;
        this.budget = budget;
    }

    /** All values of the variable, if they are few and the body has a call that could then be run. */
    Optional<List<Term>> fewValues(Variable variable, Formula body) {
        boolean inCall = Formulas.terms(body).stream()
                .flatMap(side -> Terms.subterms(side).stream())
                .anyMatch(term -> term instanceof Application call
                        && !call.symbol().hasConstructor()
                        && Terms.variables(call).contains(variable));
        return inCall ? fewValues(variable) : Optional.empty();
    }

    Optional<List<Term>> fewValues(Variable variable) {
        return new Census().count(values.valuesOf(variable.sort(), budget)) <= MAX_INSTANCES
                ? Optional.of(someValues(variable))
                : Optional.empty();
    }

    List<Term> someValues(Variable variable) {
        Rewriter rewriter = theory.rewriter(budget);
        return new Enumeration(budget)
                .first(values.valuesOf(variable.sort(), budget), MAX_INSTANCES).stream()
                        .filter(rewriter::isValue)
                        .toList();
    }

    /**
     * Whether the solver's "for all" would range over terms that are no values, and so say too much. That does no harm
     * if an equation of the body makes the variable a part of some value.
     */
    boolean rangesTooWide(Variable variable, List<Variable> bound, Formula existentialBody) {
        return !values.unenforced(variable.sort()).isEmpty()
                && Formulas.conjuncts(existentialBody).stream()
                        .noneMatch(conjunct -> conjunct instanceof Formula.Equation equation
                                && (determines(equation.left(), equation.right(), variable, bound)
                                        || determines(equation.right(), equation.left(), variable, bound)));
    }

    private boolean determines(Term known, Term pattern, Variable variable, List<Variable> bound) {
        return Collections.disjoint(Terms.variables(known), bound)
                && theory.isInert(pattern)
                && Terms.variables(pattern).contains(variable);
    }
}
