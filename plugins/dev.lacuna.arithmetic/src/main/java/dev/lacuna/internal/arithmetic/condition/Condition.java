package dev.lacuna.internal.arithmetic.condition;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import java.math.BigInteger;
import java.util.List;

/**
 * A formula in negation normal form. Whether its variables are reals or integers is the caller's knowledge. Build one
 * with {@link Conditions}, which keeps the invariants named here.
 */
public sealed interface Condition {

    /** The polynomial, which is primitive and not constant, has one of the signs. */
    record Sign(Polynomial polynomial, Relation relation) implements Condition {
        public boolean isEquation() {
            return relation == Relation.EQUAL;
        }
    }

    /** Whether the modulus, which is above 1, divides the polynomial is {@code truth}. It occurs over the integers only. */
    record Divides(BigInteger modulus, Polynomial polynomial, boolean truth) implements Condition {}

    /** A conjunction. The operands are sorted, so that their order in the user's text changes no answer. */
    record All(List<Condition> operands) implements Condition {}

    /** A disjunction, sorted in the same way. */
    record Any(List<Condition> operands) implements Condition {}

    /** A block of quantifiers, whose variables are free in the body and in ascending order. */
    record Quantified(boolean universal, List<Integer> variables, Condition body) implements Condition {}

    /** The conditions directly inside this one. */
    default List<Condition> operands() {
        return this instanceof Quantified quantified ? List.of(quantified.body()) : List.of();
    }

    default boolean isAtom() {
        return this instanceof Sign || this instanceof Divides;
    }
}
