package dev.lacuna.internal.model;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) implements RealNumber {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);

    public Rational {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        } else if (denominator.signum() > 0 && denominator.bitCount() == 1) {
            // The ends of intervals are long binary fractions, whose common divisor needs no search.
            int shift = numerator.abs().setBit(denominator.bitLength() - 1).getLowestSetBit();
            numerator = numerator.shiftRight(shift);
            denominator = denominator.shiftRight(shift);
        } else {
            BigInteger common = numerator.gcd(denominator);
            common = denominator.signum() < 0 ? common.negate() : common;
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    public static Rational of(long whole) {
        return of(BigInteger.valueOf(whole));
    }

    public static Rational of(BigInteger whole) {
        return new Rational(whole, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** The number that some digits spell, with or without a decimal point. */
    public static Rational parse(String digits) {
        int point = digits.indexOf('.');
        return new Rational(
                new BigInteger(digits.replace(".", "")),
                BigInteger.TEN.pow(point < 0 ? 0 : digits.length() - point - 1));
    }

    public boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return new Rational(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Rational over(Rational other) {
        return new Rational(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    /** The number halfway to the other. */
    public Rational midpoint(Rational other) {
        Rational sum = plus(other);
        return new Rational(sum.numerator, sum.denominator.shiftLeft(1));
    }

    public BigInteger floor() {
        return numerator.subtract(numerator.mod(denominator)).divide(denominator);
    }

    public BigInteger ceiling() {
        return negate().floor().negate();
    }

    @Override
    public int signum() {
        return numerator.signum();
    }

    @Override
    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    @Override
    public Rational below(int bits) {
        return this;
    }

    @Override
    public Rational above(int bits) {
        return this;
    }

    @Override
    public int compareTo(RealNumber other) {
        if (other instanceof Rational that && denominator.equals(that.denominator)) {
            return numerator.compareTo(that.numerator);
        }
        return other instanceof Rational that
                ? numerator.multiply(that.denominator).compareTo(that.numerator.multiply(denominator))
                : -other.compareTo(this);
    }

    @Override
    public int compareSimplicity(RealNumber other) {
        return other instanceof Rational that
                ? Comparator.comparing(Rational::denominator)
                        .thenComparing(number -> number.numerator.abs())
                        .thenComparing(number -> -number.signum())
                        .compare(this, that)
                : -1;
    }

    @Override
    public String text() {
        return isInteger() ? numerator.toString() : numerator + "/" + denominator;
    }

    @Override
    public String toString() {
        return text();
    }

    /** The simplest rational strictly between two others, by their continued fractions. An absent end is infinite. */
    public static Rational between(Optional<Rational> low, Optional<Rational> high) {
        if (high.filter(end -> end.signum() <= 0).isPresent()) {
            return between(high.map(Rational::negate), low.map(Rational::negate))
                    .negate();
        } else if (low.isEmpty() || low.get().signum() < 0) {
            return ZERO;
        }
        Rational whole = of(low.get().floor());
        if (high.isEmpty() || whole.plus(ONE).compareTo(high.get()) < 0) {
            return whole.plus(ONE);
        }
        UnaryOperator<Rational> inverse = end -> ONE.over(end.minus(whole));
        return whole.plus(ONE.over(
                between(high.map(inverse), low.filter(end -> !end.isInteger()).map(inverse))));
    }
}
