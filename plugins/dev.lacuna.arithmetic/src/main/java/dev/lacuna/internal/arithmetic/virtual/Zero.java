package dev.lacuna.internal.arithmetic.virtual;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.Resultants;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;

/**
 * A zero of a polynomial of degree one or two in a variable, whose coefficients are polynomials too. Putting it into an
 * atom gives a condition without fractions or square roots (Weispfenning, 1997).
 *
 * @param upward for degree two, whether it is the zero at which the polynomial rises: {@code (-b + sqrt(b^2 - 4*a*c)) / (2*a)}
 */
record Zero(Polynomial polynomial, int variable, boolean upward) {
    private Polynomial leading() {
        return polynomial.coefficient(variable, polynomial.degree(variable));
    }

    private Polynomial discriminant(Budget budget) {
        return polynomial
                .coefficient(variable, 1)
                .power(2, budget)
                .minus(leading()
                        .times(polynomial.coefficient(variable, 0), budget)
                        .times(BigInteger.valueOf(4)));
    }

    /** When the zero exists. */
    Condition guard(Budget budget) {
        Condition proper = Conditions.sign(leading(), Relation.UNEQUAL);
        return polynomial.degree(variable) == 1
                ? proper
                : Conditions.and(proper, Conditions.sign(discriminant(budget), Relation.AT_LEAST));
    }

    /** That the other polynomial stands in the relation to 0 at this zero. The guard is taken to hold. */
    Condition at(Polynomial other, Relation relation, Budget budget) {
        int scalings = Math.max(0, other.degree(variable) - polynomial.degree(variable) + 1);
        Polynomial rest = Resultants.pseudoRemainder(other, polynomial, variable, budget);
        boolean ordering = relation.accepts(1) != relation.accepts(-1);
        if (rest.degree(variable) == 0) {
            return Conditions.sign(ordering && scalings % 2 == 1 ? rest.times(leading(), budget) : rest, relation);
        }
        Polynomial slope = rest.coefficient(variable, 1);
        Polynomial plain = rest.coefficient(variable, 0)
                .times(leading().times(BigInteger.TWO), budget)
                .minus(slope.times(polynomial.coefficient(variable, 1), budget));
        Polynomial norm = plain.power(2, budget).minus(slope.power(2, budget).times(discriminant(budget), budget));
        Polynomial scale = ordering && scalings % 2 == 0 ? leading() : Polynomial.ONE;
        return radical(
                plain.times(scale, budget),
                (upward ? slope : slope.negate()).times(scale, budget),
                norm,
                relation,
                budget);
    }

    /** The sign of {@code plain + factor * sqrt(d)}, where the norm is {@code plain^2 - factor^2 * d}. */
    private static Condition radical(
            Polynomial plain, Polynomial factor, Polynomial norm, Relation relation, Budget budget) {
        return switch (relation) {
            case EQUAL ->
                Conditions.and(
                        Conditions.sign(norm, Relation.EQUAL),
                        Conditions.sign(plain.times(factor, budget), Relation.AT_MOST));
            case AT_MOST ->
                Conditions.or(
                        Conditions.and(
                                Conditions.sign(plain, Relation.AT_MOST), Conditions.sign(norm, Relation.AT_LEAST)),
                        Conditions.and(
                                Conditions.sign(factor, Relation.AT_MOST), Conditions.sign(norm, Relation.AT_MOST)));
            case AT_LEAST -> radical(plain.negate(), factor.negate(), norm, Relation.AT_MOST, budget);
            default -> Conditions.not(radical(plain, factor, norm, relation.not(), budget));
        };
    }

    /** The same just above this zero, where the first derivative that does not vanish gives the sign. */
    Condition justAbove(Polynomial other, Relation relation, Budget budget) {
        if (other.degree(variable) == 0) {
            return Conditions.sign(other, relation);
        } else if (relation.accepts(0)) {
            return Conditions.not(justAbove(other, relation.not(), budget));
        } else if (relation == Relation.UNEQUAL) {
            return Conditions.or(other.coefficients(variable).stream()
                    .map(part -> Conditions.sign(part, relation))
                    .toList());
        }
        return Conditions.or(
                at(other, relation, budget),
                Conditions.and(
                        at(other, Relation.EQUAL, budget), justAbove(other.derivative(variable), relation, budget)));
    }
}
