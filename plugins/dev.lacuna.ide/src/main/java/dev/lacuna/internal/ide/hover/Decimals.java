package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.model.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Irrational numbers as people read them. */
public final class Decimals {
    private static final MathContext SIX_DIGITS = new MathContext(6, RoundingMode.HALF_EVEN);

    private Decimals() {}

    /**
     * For instance {@code ≈ 1.41421}. Rounding keeps order, so where both bounds round alike, so does the number. They do
     * in the end, since an irrational number is never halfway.
     */
    public static String approximately(Root number) {
        for (int bits = 32; ; bits *= 2) {
            BigDecimal low = rounded(number.below(bits));
            if (low.compareTo(rounded(number.above(bits))) == 0) {
                return "≈ " + low.setScale(low.scale() + SIX_DIGITS.getPrecision() - low.precision());
            }
        }
    }

    private static BigDecimal rounded(Rational number) {
        return new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), SIX_DIGITS);
    }
}
