package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A linear atom solved for one variable: {@code denominator * variable} stands in the relation to the numerator. The denominator is positive. */
record Bound(int variable, Relation relation, Polynomial numerator, BigInteger denominator) {
    static Bound of(Condition.Sign atom, int variable) {
        BigInteger slope = atom.polynomial().coefficient(variable, 1).constantTerm();
        Polynomial rest = atom.polynomial().coefficient(variable, 0);
        return slope.signum() > 0
                ? new Bound(variable, atom.relation(), rest.negate(), slope)
                : new Bound(variable, atom.relation().mirrored(), rest, slope.negate());
    }

    /** Those of all atoms that compare the variable. */
    static List<Bound> all(Condition condition, int variable) {
        return Conditions.atoms(condition)
                .distinct()
                .filter(atom -> atom instanceof Condition.Sign && Conditions.mentions(atom, variable))
                .map(atom -> of((Condition.Sign) atom, variable))
                .toList();
    }

    /** The conjunction of what each lower bound gives with each upper one. */
    static Condition pairs(List<Bound> bounds, Budget budget, BiFunction<Bound, Bound, Condition> combination) {
        List<Condition> combined = new ArrayList<>();
        for (Bound lower : bounds) {
            budget.spend(bounds.size());
            bounds.stream()
                    .filter(upper -> lower.relation.accepts(1) && upper.relation.accepts(-1))
                    .forEach(upper -> combined.add(combination.apply(lower, upper)));
        }
        return Conditions.and(combined);
    }

    boolean isWeak() {
        return relation.accepts(0);
    }

    /** The other's value less this one's, times both denominators. */
    Polynomial distanceTo(Bound other) {
        return other.numerator.times(denominator).minus(numerator.times(other.denominator));
    }

    /** A positive multiple of the polynomial at this value of the variable. */
    Polynomial into(Polynomial polynomial, Budget budget) {
        return polynomial.substitute(variable, numerator, Polynomial.of(denominator), budget);
    }

    /** The same with something added to the numerator. */
    Bound plus(BigInteger offset) {
        return new Bound(variable, relation, numerator.plus(Polynomial.of(offset)), denominator);
    }

    /** The condition where the variable is beyond all bounds, on the side of that sign. */
    static Condition atInfinity(Condition condition, int variable, int side) {
        return Conditions.mapAtoms(
                condition,
                atom -> atom instanceof Condition.Sign sign && Conditions.mentions(atom, variable)
                        ? Conditions.truth(of(sign, variable).relation.accepts(side))
                        : atom);
    }
}
