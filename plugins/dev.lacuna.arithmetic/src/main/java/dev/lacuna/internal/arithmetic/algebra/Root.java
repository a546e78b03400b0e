package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An irrational number: a root of its minimal polynomial, known by its place among the real ones. That pair is unique, so
 * equality needs no arithmetic. An interval without other roots is kept beside it, and halved on demand.
 */
public final class Root implements RealNumber {
    private final Univariate polynomial;
    private final int index;
    private volatile Interval interval;

    /** An open interval. */
    record Interval(Rational low, Rational high) {}

    Root(Univariate polynomial, int index, Interval interval) {
        this.polynomial = polynomial;
        this.index = index;
        this.interval = interval;
    }

    /** Irreducible and primitive, of degree two or more. */
    public Univariate minimalPolynomial() {
        return polynomial;
    }

    /** An interval in which the minimal polynomial has no other root, and which is narrower than {@code 2^-bits}. */
    private Interval narrowed(int bits) {
        Rational width = new Rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
        Interval now = interval;
        int signAtLow = 0;
        while (now.high().minus(now.low()).compareTo(width) >= 0) {
            signAtLow = signAtLow == 0 ? polynomial.signAt(now.low()) : signAtLow;
            Rational middle = now.low().midpoint(now.high());
            now = polynomial.signAt(middle) == signAtLow
                    ? new Interval(middle, now.high())
                    : new Interval(now.low(), middle);
        }
        interval = now;
        return now;
    }

    @Override
    public Rational below(int bits) {
        return narrowed(bits).low();
    }

    @Override
    public Rational above(int bits) {
        return narrowed(bits).high();
    }

    @Override
    public int signum() {
        return compareTo(Rational.ZERO);
    }

    @Override
    public Root negate() {
        Interval now = interval;
        int count = RealRoots.isolate(polynomial, Budget.unlimited()).size();
        return new Root(
                polynomial.reflected(),
                count + 1 - index,
                new Interval(now.high().negate(), now.low().negate()));
    }

    @Override
    public int compareTo(RealNumber other) {
        if (other instanceof Rational rational) {
            Interval now = interval;
            if (rational.compareTo(now.low()) <= 0 || rational.compareTo(now.high()) >= 0) {
                return rational.compareTo(now.low()) <= 0 ? 1 : -1;
            }
            return polynomial.signAt(rational) == polynomial.signAt(now.low()) ? 1 : -1;
        } else if (other instanceof Root root && polynomial.equals(root.polynomial)) {
            return Integer.compare(index, root.index);
        }
        // The two differ, so their intervals come apart.
        for (int bits = 0; ; bits += 2 + bits / 2) {
            if (above(bits).compareTo(other.below(bits)) <= 0) {
                return -1;
            } else if (below(bits).compareTo(other.above(bits)) >= 0) {
                return 1;
            }
        }
    }

    @Override
    public int compareSimplicity(RealNumber other) {
        return other instanceof Root that
                ? Comparator.comparingInt((Root root) -> root.polynomial.degree())
                        .thenComparing(root -> root.polynomial.coefficients().stream()
                                .map(BigInteger::abs)
                                .reduce(BigInteger.ZERO, BigInteger::add))
                        .thenComparing(Comparator.reverseOrder())
                        .compare(this, that)
                : 1;
    }

    @Override
    public String text() {
        return "root(" + polynomial + ", " + index + ")";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Root that && index == that.index && polynomial.equals(that.polynomial);
    }

    @Override
    public int hashCode() {
        return 31 * polynomial.hashCode() + index;
    }

    @Override
    public String toString() {
        return text();
    }
}
