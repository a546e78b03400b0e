package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import dev.lacuna.internal.core.budget.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Ferrante and Rackoff's method (1975). Between two neighbouring bounds of {@code x} no atom changes its truth, so it is
 * enough to try both infinities, each bound, and the midpoint of any two.
 */
public final class FerranteRackoff {
    private FerranteRackoff() {}

    public static Blocks method(Algebra algebra) {
        return new Blocks(
                new WhiteBox(algebra)::simplify,
                (variable, body) -> step(variable, body, algebra.budget()),
                algebra.budget());
    }

    private static Condition step(int variable, Condition body, Budget budget) {
        List<Bound> bounds = Bound.all(body, variable);
        List<Condition> cases =
                new ArrayList<>(List.of(Bound.atInfinity(body, variable, -1), Bound.atInfinity(body, variable, 1)));
        for (int i = 0; i < bounds.size(); i++) {
            Bound first = bounds.get(i);
            for (Bound second : bounds.subList(i, bounds.size())) {
                Bound middle = new Bound(
                        variable,
                        Relation.EQUAL,
                        first.numerator()
                                .times(second.denominator())
                                .plus(second.numerator().times(first.denominator())),
                        first.denominator().multiply(second.denominator()).shiftLeft(1));
                cases.add(Conditions.mapPolynomials(body, variable, polynomial -> middle.into(polynomial, budget)));
            }
        }
        return Conditions.or(cases);
    }
}
