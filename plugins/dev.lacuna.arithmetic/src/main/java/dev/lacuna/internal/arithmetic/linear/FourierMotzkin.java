package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.arithmetic.simplify.Redundancy;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import dev.lacuna.internal.core.budget.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Fourier–Motzkin elimination. In a conjunction, some {@code x} lies between its bounds just if each lower bound is below
 * each upper one. Disjunctions, and {@code !=} with them, are multiplied out first.
 */
public final class FourierMotzkin {
    private FourierMotzkin() {}

    /** The method multiplies redundant atoms, and the next quantifier would multiply them again, so they go after each block. */
    public static Condition eliminate(Condition condition, Algebra algebra) {
        LinearSolver solver = new LinearSolver(false, algebra);
        Redundancy redundancy =
                new Redundancy(context -> solver.solution(context).isEmpty());
        return Blocks.innermostFirst(
                condition,
                (variables, body) -> redundancy.removeFrom(method(algebra).exists(variables, body)));
    }

    static Blocks method(Algebra algebra) {
        return new Blocks(
                new WhiteBox(algebra)::simplify,
                (variable, conjunction) -> step(variable, conjunction, algebra.budget()),
                algebra.budget());
    }

    private static Condition step(int variable, Condition conjunction, Budget budget) {
        Optional<Condition.Sign> equation = Conditions.linearEquation(conjunction, variable);
        if (conjunction.isAtom()) {
            return Conditions.TRUE;
        } else if (equation.isPresent()) {
            Bound value = Bound.of(equation.get(), variable);
            return Conditions.mapPolynomials(conjunction, variable, polynomial -> value.into(polynomial, budget));
        }
        List<Bound> bounds = new ArrayList<>();
        for (Condition conjunct : Conditions.conjuncts(conjunction)) {
            if (!(conjunct instanceof Condition.Sign sign)) {
                return Conditions.distributed(conjunction, conjunct, conjunct.operands());
            } else if (sign.relation() == Relation.UNEQUAL) {
                return Conditions.distributed(
                        conjunction,
                        sign,
                        List.of(
                                Conditions.sign(sign.polynomial(), Relation.LESS),
                                Conditions.sign(sign.polynomial(), Relation.GREATER)));
            }
            bounds.add(Bound.of(sign, variable));
        }
        return Bound.pairs(
                bounds,
                budget,
                (lower, upper) -> Conditions.sign(
                        lower.distanceTo(upper),
                        lower.isWeak() && upper.isWeak() ? Relation.AT_LEAST : Relation.GREATER));
    }
}
