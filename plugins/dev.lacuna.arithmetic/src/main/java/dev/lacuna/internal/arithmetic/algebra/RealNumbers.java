package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * The four operations on real algebraic numbers. A resultant gives a polynomial that has the result among its roots, and
 * intervals around the operands, narrowed until only one root fits, say which.
 */
public final class RealNumbers {
    private static final Polynomial RESULT = Polynomial.variable(0);
    private static final Polynomial OPERAND = Polynomial.variable(1);

    private RealNumbers() {}

    /** The minimal polynomial, in that variable. */
    public static Polynomial minimalPolynomial(RealNumber number, int variable) {
        if (number instanceof Rational rational) {
            return new Univariate(List.of(rational.numerator().negate(), rational.denominator())).in(variable);
        }
        return ((Root) number).minimalPolynomial().in(variable);
    }

    public static RealNumber sum(RealNumber left, RealNumber right, Budget budget) {
        if (left instanceof Rational first && right instanceof Rational second) {
            return first.plus(second);
        }
        return combined(
                left,
                right,
                minimalPolynomial(right, 2).substitute(2, RESULT.minus(OPERAND), Polynomial.ONE, budget),
                Rational::plus,
                budget);
    }

    public static RealNumber product(RealNumber left, RealNumber right, Budget budget) {
        if (left instanceof Rational first && right instanceof Rational second) {
            return first.times(second);
        } else if (left.signum() == 0 || right.signum() == 0) {
            return Rational.ZERO;
        }
        return combined(
                left,
                right,
                minimalPolynomial(right, 2).substitute(2, RESULT, OPERAND, budget),
                Rational::times,
                budget);
    }

    /** One over a number that is not zero. */
    public static RealNumber reciprocal(RealNumber number, Budget budget) {
        if (number instanceof Rational rational) {
            return Rational.ONE.over(rational);
        }
        Polynomial reversed = minimalPolynomial(number, 1).substitute(1, Polynomial.ONE, RESULT, budget);
        return rootWhere(reversed, (root, bits) -> meets(Rational.ONE, root, number, Rational::times, bits), budget);
    }

    public static RealNumber power(RealNumber base, int exponent, Budget budget) {
        if (exponent <= 1) {
            return exponent == 0 ? Rational.ONE : base;
        } else if (base instanceof Rational rational) {
            return new Rational(
                    rational.numerator().pow(exponent), rational.denominator().pow(exponent));
        }
        RealNumber half = power(base, exponent / 2, budget);
        RealNumber square = product(half, half, budget);
        return exponent % 2 == 0 ? square : product(square, base, budget);
    }

    /** {@code relation} ties the result to the left operand, by the right one's minimal polynomial. */
    private static RealNumber combined(
            RealNumber left, RealNumber right, Polynomial relation, BinaryOperator<Rational> operation, Budget budget) {
        Polynomial multiple = Resultants.of(minimalPolynomial(left, 1), relation, 1, budget);
        return rootWhere(multiple, (root, bits) -> meets(root, left, right, operation, bits), budget);
    }

    /** Whether the result could be that of the operation, as far as intervals of this precision tell. */
    private static boolean meets(
            RealNumber result, RealNumber left, RealNumber right, BinaryOperator<Rational> operation, int bits) {
        List<Rational> corners = Stream.of(left.below(bits), left.above(bits))
                .flatMap(first ->
                        Stream.of(right.below(bits), right.above(bits)).map(second -> operation.apply(first, second)))
                .sorted()
                .toList();
        return result.compareTo(corners.get(0)) >= 0 && result.compareTo(corners.get(corners.size() - 1)) <= 0;
    }

    /** The one root that passes the test at every precision. */
    public static RealNumber rootWhere(Polynomial polynomial, BiPredicate<RealNumber, Integer> test, Budget budget) {
        List<RealNumber> candidates = new ArrayList<>(RealRoots.of(Univariate.of(polynomial), budget));
        for (int bits = 4; candidates.size() > 1; bits += 8) {
            int precision = bits;
            budget.spend((long) bits * polynomial.size());
            candidates.removeIf(root -> !test.test(root, precision));
        }
        return candidates.get(0);
    }
}
