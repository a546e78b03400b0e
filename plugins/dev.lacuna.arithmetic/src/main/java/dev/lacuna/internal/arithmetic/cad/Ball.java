package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.List;

/** A number known to within a radius. Both are in units of {@code 2^-bits}, for some precision that the caller keeps. */
record Ball(BigInteger middle, BigInteger radius) {
    static Ball exactly(BigInteger units) {
        return new Ball(units, BigInteger.ZERO);
    }

    static Ball around(Rational low, Rational high, int bits) {
        BigInteger from = low.numerator().shiftLeft(bits).divide(low.denominator());
        BigInteger to =
                low.equals(high) ? from : high.numerator().shiftLeft(bits).divide(high.denominator());
        return new Ball(
                from.add(to).shiftRight(1), to.subtract(from).shiftRight(1).add(BigInteger.TWO));
    }

    Ball plus(Ball other) {
        return new Ball(middle.add(other.middle), radius.add(other.radius));
    }

    Ball times(Ball other, int bits) {
        BigInteger error = middle.abs()
                .add(radius)
                .multiply(other.radius)
                .add(other.middle.abs().multiply(radius));
        return new Ball(
                middle.multiply(other.middle).shiftRight(bits),
                error.shiftRight(bits).add(BigInteger.TWO));
    }

    /** The value of a polynomial with these coefficients, lowest first, at this number. */
    Ball horner(List<Ball> coefficients, int bits, Budget budget) {
        budget.spend(coefficients.size() * (1L + bits / 256 + (((long) bits * bits) >> 20)));
        Ball value = coefficients.get(coefficients.size() - 1);
        for (int power = coefficients.size() - 2; power >= 0; power--) {
            value = value.times(this, bits).plus(coefficients.get(power));
        }
        return value;
    }

    /** The sign of all numbers in the ball, or 0 if zero is one of them. */
    int sign() {
        return middle.abs().compareTo(radius) > 0 ? middle.signum() : 0;
    }

    /** All numbers in the ball are smaller than two to this power, in its units. */
    int magnitude() {
        return middle.abs().add(radius).bitLength();
    }
}
