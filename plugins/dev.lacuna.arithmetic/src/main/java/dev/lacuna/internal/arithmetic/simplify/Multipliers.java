package dev.lacuna.internal.arithmetic.simplify;

import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of {@code t} for which each of some products {@code (a + t*b) * m} is at least zero, given the signs of the {@code m}. */
final class Multipliers {
    private final List<Map.Entry<BigInteger, BigInteger>> strict = new ArrayList<>();
    private @Nullable Rational low;
    private @Nullable Rational high;
    private boolean empty;

    void require(BigInteger constant, BigInteger slope, Relation sign) {
        if (sign.accepts(1)) {
            atLeastZero(constant, slope);
        }
        if (sign.accepts(-1)) {
            atLeastZero(constant.negate(), slope.negate());
        }
        if (sign == Relation.GREATER || sign == Relation.LESS) {
            strict.add(Map.entry(constant, slope));
        }
    }

    private void atLeastZero(BigInteger constant, BigInteger slope) {
        if (empty || slope.signum() == 0) {
            empty |= constant.signum() < 0;
            return;
        }
        Rational bound = new Rational(constant.negate(), slope);
        if (slope.signum() > 0) {
            low = low == null || bound.compareTo(low) > 0 ? bound : low;
        } else {
            high = high == null || bound.compareTo(high) < 0 ? bound : high;
        }
        empty = low != null && high != null && low.compareTo(high) > 0;
    }

    /** What follows for the sum of the products. */
    Relation outcome() {
        if (empty) {
            return Relation.ALWAYS;
        }
        Rational only = low != null && low.equals(high) ? low : null;
        // In a whole interval, a factor that is not always zero is positive at some t.
        boolean positive = strict.stream()
                .anyMatch(factor -> only == null
                        ? factor.getKey().signum() != 0 || factor.getValue().signum() != 0
                        : Rational.of(factor.getKey())
                                        .plus(only.times(Rational.of(factor.getValue())))
                                        .signum()
                                != 0);
        return positive ? Relation.GREATER : Relation.AT_LEAST;
    }
}
