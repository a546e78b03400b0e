package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/**
 * That a sum of multiples of unknown numbers and a constant is at least 0, or if it is strict above 0.
 *
 * @param factors those that are not 0, by the index of the unknown
 * @param whole whether all the unknowns are integers
 */
public record Inequality(Map<Integer, Rational> factors, Rational constant, boolean strict, boolean whole) {
    /** That 0 is at least 0. */
    public static final Inequality TRIVIAL = of(Rational.ZERO, false);

    static Inequality of(Rational constant, boolean strict) {
        return new Inequality(Map.of(), constant, strict, true);
    }

    /** The sum with a multiple of another. */
    public Inequality plus(Rational factor, Inequality other) {
        Map<Integer, Rational> sum = new TreeMap<>(factors);
        other.factors.forEach((unknown, own) -> sum.merge(unknown, own.times(factor), Rational::plus));
        sum.values().removeIf(Rational.ZERO::equals);
        return new Inequality(
                sum, constant.plus(other.constant.times(factor)), strict || other.strict, whole && other.whole);
    }

    /** Over the integers, the same inequality with coprime whole factors and the constant rounded down. */
    public Inequality tightened() {
        if (!whole || factors.isEmpty()) {
            return this;
        }
        BigInteger numerator = BigInteger.ZERO;
        BigInteger denominator = BigInteger.ONE;
        for (Rational factor : factors.values()) {
            numerator = numerator.gcd(factor.numerator());
            denominator = denominator.multiply(factor.denominator().divide(denominator.gcd(factor.denominator())));
        }
        Inequality scaled = TRIVIAL.plus(new Rational(denominator, numerator), this);
        BigInteger rounded = strict ? scaled.constant.ceiling().subtract(BigInteger.ONE) : scaled.constant.floor();
        return new Inequality(scaled.factors, Rational.of(rounded), false, true);
    }

    public boolean isFalse() {
        return factors.isEmpty() && constant.signum() < (strict ? 1 : 0);
    }
}
