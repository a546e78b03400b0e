package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * That the two sides have the same normal form for all values that meet the assumptions.
 *
 * @param assumptions equations and negated equations
 */
record Conjecture(List<Formula> assumptions, Term left, Term right) {
    Conjecture {
        assumptions = List.copyOf(assumptions);
    }

    Conjecture(Formula.Equation equation) {
        this(List.of(), equation.left(), equation.right());
    }

    Formula.Equation equation() {
        return new Formula.Equation(left, right);
    }

    Formula formula() {
        return assumptions.isEmpty() ? equation() : new Formula.Implies(Formulas.and(assumptions), equation());
    }

    /** The two sides, and then those of the assumptions. */
    List<Term> terms() {
        List<Term> terms = new ArrayList<>(List.of(left, right));
        assumptions.forEach(assumption -> terms.addAll(Formulas.terms(assumption)));
        return terms;
    }

    List<Variable> variables() {
        return List.copyOf(Terms.variables(terms()));
    }

    Conjecture map(UnaryOperator<Term> image) {
        return new Conjecture(
                assumptions.stream()
                        .map(assumption -> Formulas.mapTerms(assumption, image))
                        .toList(),
                image.apply(left),
                image.apply(right));
    }

    Conjecture under(Map<Variable, ? extends Term> bindings) {
        return map(term -> Terms.substitute(term, bindings));
    }

    Conjecture between(Term newLeft, Term newRight) {
        return new Conjecture(assumptions, newLeft, newRight);
    }

    Conjecture assuming(List<Formula> others) {
        return new Conjecture(others, left, right);
    }

    Conjecture mirrored() {
        return between(right, left);
    }

    /** The one form of all conjectures that differ only in the names of their variables. */
    Conjecture anonymous() {
        Map<Variable, Term> numbered = new HashMap<>();
        variables().forEach(variable -> numbered.put(variable, Variable.anonymous(numbered.size(), variable.sort())));
        return under(numbered);
    }
}
