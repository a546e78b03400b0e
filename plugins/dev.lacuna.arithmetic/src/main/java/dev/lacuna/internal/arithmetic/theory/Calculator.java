package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The built-in operations of {@code Int} and {@code Real} on numbers. */
public final class Calculator {

    public static final Sort REAL = new Sort("Real");

    /** A larger product takes too long for a cancellation to wait on. */
    private static final int MAX_BITS = 1 << 20;

    private static final Map<BuiltIn, Relation> COMPARISONS = Map.of(
            BuiltIn.LESS,
            Relation.LESS,
            BuiltIn.AT_MOST,
            Relation.AT_MOST,
            BuiltIn.GREATER,
            Relation.GREATER,
            BuiltIn.AT_LEAST,
            Relation.AT_LEAST);

    private Calculator() {}

    /** What the term says of its left side less its right one, if it is a comparison. */
    static Optional<Relation> comparison(Term term) {
        return BuiltIn.of(term).map(COMPARISONS::get);
    }

    static Optional<BuiltIn> operator(Relation relation) {
        return COMPARISONS.keySet().stream()
                .filter(operator -> COMPARISONS.get(operator) == relation)
                .findFirst();
    }

    /** The value of a term of literals and built-in operations other than comparisons. */
    public static RealNumber value(Term term, Budget budget) {
        if (term instanceof Numeral numeral) {
            return numeral.value();
        }
        List<RealNumber> operands = term.arguments().stream()
                .map(argument -> value(argument, budget))
                .toList();
        RealNumber left = operands.get(0);
        RealNumber right = operands.get(operands.size() - 1);
        long bits = bits(left) + bits(right);
        requireSmall(bits);
        budget.spend(1 + bits / 256 + ((bits * bits) >> (isWhole(left) && isWhole(right) ? 22 : 13)));
        boolean whole = term.sort().equals(Sort.INT);
        return switch (BuiltIn.of(term).orElseThrow()) {
            case SUM -> RealNumbers.sum(left, right, budget);
            case NEGATION -> left.negate();
            case DIFFERENCE -> RealNumbers.sum(left, right.negate(), budget);
            case PRODUCT -> RealNumbers.product(left, right, budget);
            case QUOTIENT ->
                whole
                        ? ((Rational) left).minus(remainder(left, right)).over((Rational) right)
                        : RealNumbers.product(left, reciprocal(right, budget), budget);
            case REMAINDER -> remainder(left, right);
            default -> power(left, right, whole, budget);
        };
    }

    private static boolean isWhole(RealNumber number) {
        return number instanceof Rational rational && rational.isInteger();
    }

    private static long bits(RealNumber number) {
        return number instanceof Rational rational
                ? rational.numerator().abs().bitLength()
                        + rational.denominator().bitLength()
                        - 1L
                : 2;
    }

    private static void requireSmall(long bits) {
        if (bits > MAX_BITS) {
            throw GaveUp.because("a number grows past a million binary digits; the rules may loop");
        }
    }

    static RealNumber nonZero(RealNumber divisor) {
        if (divisor.signum() == 0) {
            throw GaveUp.because("it divides by zero");
        }
        return divisor;
    }

    static RealNumber reciprocal(RealNumber divisor, Budget budget) {
        return RealNumbers.reciprocal(nonZero(divisor), budget);
    }

    private static Rational remainder(RealNumber dividend, RealNumber divisor) {
        return Rational.of(((Rational) dividend)
                .numerator()
                .mod(((Rational) nonZero(divisor)).numerator().abs()));
    }

    private static RealNumber power(RealNumber base, RealNumber exponent, boolean whole, Budget budget) {
        if (!(exponent instanceof Rational times && times.isInteger()) || (whole && exponent.signum() < 0)) {
            throw GaveUp.because("`^` has no value for the exponent " + exponent.text()
                    + "; it takes a whole one, and for Int one that is not negative");
        }
        BigInteger count = times.numerator().abs();
        if (bits(base) <= 1 && count.signum() > 0) {
            count = count.testBit(0) ? BigInteger.ONE : BigInteger.TWO;
        }
        long bits = count.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue() * bits(base);
        requireSmall(isWhole(base) ? bits : 16 * bits);
        budget.spend(bits / 16);
        return RealNumbers.power(times.signum() < 0 ? reciprocal(base, budget) : base, count.intValue(), budget);
    }
}
