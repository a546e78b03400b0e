package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A real number that can be the next coordinate of a {@link Point}: a rational, or the only root in an open interval of a
 * polynomial whose other variables take the point's values. That root is simple, so the sign changes there. The interval
 * shrinks on demand, by Newton steps that are checked with {@link Ball}s and by bisection where those fail.
 */
final class Coordinate {
    private static final int BITS_BEFORE_AN_EXACT_TEST = 48;

    private final Point base;
    private final Polynomial polynomial;
    private final int signAtLow;
    private final Map<Integer, Ball> balls = new HashMap<>();
    private Rational low;
    private Rational high;
    private @Nullable RealNumber number;
    private @Nullable Point point;
    private @Nullable Coordinate equal;

    private int gain = 4;
    private int guard = 32;

    Coordinate(Point base, RealNumber number) {
        this.base = base;
        this.polynomial = RealNumbers.minimalPolynomial(number, base.depth());
        this.low = number.below(0);
        this.high = number.above(0);
        this.signAtLow = number instanceof Root root ? root.minimalPolynomial().signAt(low) : 0;
        this.number = number;
    }

    /** The polynomial's leading coefficient must not vanish at the base. */
    Coordinate(Point base, Polynomial polynomial, Rational low, Rational high, int signAtLow) {
        this.base = base;
        this.polynomial = polynomial;
        this.low = low;
        this.high = high;
        this.signAtLow = signAtLow;
    }

    Polynomial polynomial() {
        return polynomial;
    }

    Rational low() {
        return low;
    }

    Rational high() {
        return high;
    }

    /** The value, if it is known to be rational. */
    Optional<Rational> rational() {
        return number instanceof Rational rational ? Optional.of(rational) : Optional.empty();
    }

    /** The base with this coordinate added. Coordinates that were found equal share it. */
    Point point() {
        if (equal != null) {
            return equal.point();
        } else if (point == null) {
            point = new Point(base, this);
        }
        return point;
    }

    private Coordinate representative() {
        return equal == null ? this : equal.representative();
    }

    int compareTo(Rational other) {
        if (number instanceof Rational rational) {
            return rational.compareTo(other);
        } else if (other.compareTo(low) <= 0 || other.compareTo(high) >= 0) {
            return other.compareTo(low) <= 0 ? 1 : -1;
        }
        int sign = base.signAt(polynomial, other);
        low = sign == -signAtLow ? low : other;
        high = sign == signAtLow ? high : other;
        number = sign == 0 ? other : number;
        return sign * signAtLow;
    }

    /** Unless the two are equal, their intervals are apart afterwards. */
    int compareTo(Coordinate other) {
        base.budget().step();
        boolean mayBeEqual = true;
        for (int bits = 4; !representative().equals(other.representative()); bits *= 2) {
            if (other.number instanceof Rational rational) {
                return compareTo(rational);
            } else if (number instanceof Rational rational) {
                return -other.compareTo(rational);
            } else if (high.compareTo(other.low) <= 0 || other.high.compareTo(low) <= 0) {
                return high.compareTo(other.low) <= 0 ? -1 : 1;
            } else if (mayBeEqual && (bits > BITS_BEFORE_AN_EXACT_TEST || (number != null && other.number != null))) {
                mayBeEqual = false;
                identifyIfEqual(other);
            } else {
                refine(bits);
                other.refine(bits);
            }
        }
        return 0;
    }

    private void identifyIfEqual(Coordinate other) {
        boolean simpler = Comparator.comparingInt((Coordinate each) -> each.polynomial.degree(base.depth()))
                        .thenComparing(Coordinate::polynomial)
                        .compare(representative(), other.representative())
                <= 0;
        Coordinate kept = (simpler ? this : other).representative();
        Coordinate dropped = (simpler ? other : this).representative();
        boolean same = (number != null && other.number != null)
                ? number.equals(other.number)
                : (kept.compareTo(dropped.low) > 0
                        && kept.compareTo(dropped.high) < 0
                        && kept.point().sign(dropped.polynomial) == 0);
        if (same) {
            dropped.equal = kept;
        }
    }

    Ball ball(int bits) {
        Ball ball = balls.get(bits);
        if (ball == null) {
            refine(bits);
            ball = Ball.around(low, high, bits);
            balls.put(bits, ball);
        }
        return ball;
    }

    /** Makes the interval narrower than {@code 2^-bits}. */
    void refine(int bits) {
        for (int known = knownBits(); known < bits; known = knownBits()) {
            if (known >= 0 && newton(Math.min(bits + 4, known + gain))) {
                gain = Math.min(2 * gain, known + gain);
            } else {
                gain = Math.max(4, gain / 2);

                compareTo(low.midpoint(high));
            }
        }
    }

    private int knownBits() {
        if (number instanceof Rational) {
            return Integer.MAX_VALUE;
        }
        Rational width = high.minus(low);
        return width.denominator().bitLength() - width.numerator().bitLength() - 1;
    }

    private boolean newton(int target) {
        int bits = (target + guard + 63) / 64 * 64;
        Budget budget = base.budget();
        List<Ball> coefficients = base.balls(polynomial.coefficients(base.depth()), bits);
        List<Ball> slopes = IntStream.range(1, coefficients.size())
                .mapToObj(power -> Ball.exactly(coefficients.get(power).middle().multiply(BigInteger.valueOf(power))))
                .toList();
        Ball start = Ball.exactly(Ball.around(low, high, bits).middle());
        BigInteger slope = start.horner(slopes, bits, budget).middle();
        if (slope.signum() == 0) {
            return false;
        }
        BigInteger estimate = start.middle()
                .subtract(start.horner(coefficients, bits, budget)
                        .middle()
                        .shiftLeft(bits)
                        .divide(slope))
                .shiftRight(bits - target - 2);
        BigInteger unit = BigInteger.ONE.shiftLeft(target + 2);
        List<BigInteger> ends = List.of(estimate.subtract(BigInteger.ONE), estimate.add(BigInteger.TWO));
        Rational from = new Rational(ends.get(0), unit);
        Rational to = new Rational(ends.get(1), unit);
        if (from.compareTo(low) < 0 || to.compareTo(high) > 0) {
            return false;
        }
        List<Integer> signs = ends.stream()
                .map(end -> Ball.exactly(end.shiftLeft(bits - target - 2))
                        .horner(coefficients, bits, budget)
                        .sign())
                .toList();
        if (!signs.equals(List.of(signAtLow, -signAtLow))) {
            guard += signs.contains(0) ? guard : 0;
            return false;
        }
        low = from;
        high = to;
        return true;
    }

    /** The value with its own minimal polynomial. */
    RealNumber number() {
        if (number == null) {
            number = RealNumbers.rootWhere(
                    base.norm(polynomial),
                    (root, bits) -> {
                        refine(bits);
                        return root.compareTo(low) >= 0 && root.compareTo(high) <= 0;
                    },
                    base.budget());
            if (number instanceof Rational rational) {
                low = rational;
                high = rational;
            }
        }
        return number;
    }

    /** Whether the polynomial is the minimal one over the rationals. */
    boolean isMinimal() {
        return number != null && polynomial.equals(RealNumbers.minimalPolynomial(number, base.depth()));
    }
}
