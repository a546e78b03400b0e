package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stretch of the reals, as an axis shows it. */
record Range(Rational low, Rational high) {
    /** A length is known to one part in two to this power, which is far less than a pixel. */
    private static final int PRECISION = 24;

    private static final int MOST_TICKS = 6;
    private static final int LONGEST_PLAIN_LABEL = 10;

    /** Nearly all that lies between two numbers, of which the first is the smaller. */
    static Range within(RealNumber from, RealNumber to) {
        for (int bits = PRECISION; ; bits += 8 + bits / 4) {
            Range inner = new Range(from.above(bits), to.below(bits));
            if (inner.length().signum() > 0 && inner.bits() <= bits) {
                return inner;
            }
        }
    }

    /** A range that has the numbers well inside. One number alone is shown with zero, which gives it a scale. */
    static Range around(NavigableSet<RealNumber> numbers) {
        NavigableSet<RealNumber> all = new TreeSet<>(numbers);
        if (all.size() < 2) {
            all.add(Rational.ZERO);
        }
        Range inner = all.size() < 2 ? new Range(Rational.of(-1), Rational.ONE) : within(all.first(), all.last());
        return inner.stretchedTo(inner.length().times(Rational.of(8, 5)));
    }

    Range stretchedTo(Rational length) {
        Rational half = length.times(Rational.of(1, 2));
        return new Range(middle().minus(half), middle().plus(half));
    }

    Rational length() {
        return high.minus(low);
    }

    Rational middle() {
        return low.midpoint(high);
    }

    private int bits() {
        Rational length = length();
        return PRECISION
                + Math.max(
                        0, length.denominator().bitLength() - length.numerator().bitLength());
    }

    /** From 0 at the low end to 1 at the high one. A number far outside comes nearer, so that it can be drawn. */
    double position(RealNumber number) {
        Rational part = number.below(bits()).minus(low).over(length());
        return Math.max(-1, Math.min(2, decimal(part).doubleValue()));
    }

    /** The position of a cut, where the one before the first and the one after the last are out of sight. */
    double position(List<RealNumber> cuts, int index) {
        if (index < 0 || index >= cuts.size()) {
            return index < 0 ? -1 : 2;
        }
        return position(cuts.get(index));
    }

    /** Round numbers at equal distances: at most about so many, and at least two fifths of that. */
    List<Rational> grid(int most) {
        BigDecimal least = decimal(length().over(Rational.of(most)));
        int exponent = least.precision() - least.scale() - 1;
        BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
        Rational unit = exponent < 0 ? new Rational(BigInteger.ONE, power) : Rational.of(power);
        Rational step = IntStream.of(1, 2, 5)
                .mapToObj(factor -> unit.times(Rational.of(factor)))
                .filter(candidate -> decimal(candidate).compareTo(least) >= 0)
                .findFirst()
                .orElse(unit.times(Rational.of(10)));
        return Stream.iterate(
                        step.times(Rational.of(low.over(step).ceiling())),
                        number -> number.compareTo(high) <= 0,
                        step::plus)
                .toList();
    }

    List<Axis.Tick> ticks() {
        return grid(MOST_TICKS).stream()
                .map(number -> new Axis.Tick(position(number), label(number)))
                .toList();
    }

    private static String label(Rational round) {
        BigDecimal exact = new BigDecimal(round.numerator())
                .divide(new BigDecimal(round.denominator()))
                .stripTrailingZeros();
        return exact.toPlainString().length() <= LONGEST_PLAIN_LABEL ? exact.toPlainString() : exact.toString();
    }

    private static BigDecimal decimal(Rational number) {
        return new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), MathContext.DECIMAL64);
    }
}
