package dev.lacuna.internal.arithmetic.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A product of powers of variables. */
public final class Monomial {
    private final int[] exponents;

    /** The exponent of each variable stands at its number. */
    public Monomial(int... exponents) {
        int width = exponents.length;
        while (width > 0 && exponents[width - 1] == 0) {
            width--;
        }
        this.exponents = Arrays.copyOf(exponents, width);
    }

    /** One more than the highest variable; 0 for the empty product. */
    public int width() {
        return exponents.length;
    }

    public int exponent(int variable) {
        return variable < exponents.length ? exponents[variable] : 0;
    }

    public int degree() {
        return IntStream.of(exponents).sum();
    }

    /** The variables that occur, in ascending order. */
    public IntStream variables() {
        return IntStream.range(0, exponents.length).filter(variable -> exponents[variable] > 0);
    }

    /** A sum of terms as text, such as {@code x^4 - 10*x^2 + 1}. */
    static String sum(Map<Monomial, BigInteger> terms, IntFunction<String> names) {
        StringBuilder text = new StringBuilder();
        terms.forEach((monomial, coefficient) -> {
            String sign = coefficient.signum() < 0 ? "-" : "+";
            text.append(text.isEmpty() ? sign.replace("+", "") : " " + sign + " ");
            StringJoiner factors = new StringJoiner("*");
            if (monomial.width() == 0 || !coefficient.abs().equals(BigInteger.ONE)) {
                factors.add(coefficient.abs().toString());
            }
            monomial.variables()
                    .forEach(variable -> factors.add(names.apply(variable)
                            + (monomial.exponent(variable) > 1 ? "^" + monomial.exponent(variable) : "")));
            text.append(factors);
        });
        return text.isEmpty() ? "0" : text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that && Arrays.equals(exponents, that.exponents);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents);
    }
}
