package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;

/** A polynomial over a positive integer. */
public record Fraction(Polynomial numerator, BigInteger denominator) {
    private static final int MAX_DEGREE = 10_000;

    public static Fraction of(Polynomial polynomial) {
        return new Fraction(polynomial, BigInteger.ONE);
    }

    public static Fraction of(Rational number) {
        return new Fraction(Polynomial.of(number.numerator()), number.denominator());
    }

    public Fraction plus(Fraction other) {
        BigInteger common = denominator.gcd(other.denominator);
        BigInteger own = other.denominator.divide(common);
        return new Fraction(
                numerator.times(own).plus(other.numerator.times(denominator.divide(common))),
                denominator.multiply(own));
    }

    public Fraction negate() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction times(Fraction other, Budget budget) {
        return new Fraction(numerator.times(other.numerator, budget), denominator.multiply(other.denominator));
    }

    public Fraction power(BigInteger exponent, Budget budget) {
        if (exponent.multiply(BigInteger.valueOf(Math.max(1, numerator.totalDegree())))
                        .compareTo(BigInteger.valueOf(MAX_DEGREE))
                > 0) {
            throw GaveUp.because("it has a polynomial of a degree above 10,000, which is past the budget");
        }
        return new Fraction(
                numerator.power(exponent.intValue(), budget),
                Polynomial.of(denominator).power(exponent.intValue(), budget).constantTerm());
    }
}
