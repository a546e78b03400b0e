package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a guard of a constraint. A constrained rule applies only where the variables of its constraint stand for values.
 * A comparison is false of a stuck call anyway, but its negation and an equation need not be, so those get a test.
 */
final class Constraint {
    private Constraint() {}

    /**
     * The conjuncts of the guard.
     *
     * @param logical the variables of the constraint as it was written, of which the formula may have lost some
     */
    static List<Formula> guard(Formula constraint, Set<Variable> logical, Application left, Signature signature) {
        Set<Variable> matched = Terms.variables(left);
        Set<Variable> untested = new LinkedHashSet<>(logical);
        untested.retainAll(matched);
        List<Formula> conjuncts = new ArrayList<>();
        for (Formula conjunct : Formulas.conjuncts(constraint)) {
            Formula plain = withoutNegation(conjunct, signature);
            conjuncts.add(plain);
            if (plain instanceof Formula.Equation equation
                    && Stream.of(equation.left(), equation.right())
                            .anyMatch(side -> Collections.disjoint(Terms.variables(side), matched))) {
                untested.removeAll(Formulas.freeVariables(equation));
            }
        }
        untested.forEach(variable -> conjuncts.add(Integers.isValue(variable, signature)));
        return conjuncts;
    }

    private static Formula withoutNegation(Formula formula, Signature signature) {
        if (formula instanceof Formula.Not not
                && not.operand() instanceof Formula.Equation atom
                && atom.left() instanceof Application call
                && Numbers.isBuiltIn(call)
                && call.sort().equals(Integers.BOOL)) {
            String order = call.symbol().name();
            String opposite = (order.startsWith("<") ? ">" : "<") + (order.endsWith("=") ? "" : "=");
            return compare(call.arguments().get(0), opposite, call.arguments().get(1), signature);
        }
        return formula;
    }

    private static Formula compare(Term left, String order, Term right, Signature signature) {
        return Integers.isTrue(signature.symbol(Integers.builtIn(order, 2)).apply(left, right), signature);
    }
}
