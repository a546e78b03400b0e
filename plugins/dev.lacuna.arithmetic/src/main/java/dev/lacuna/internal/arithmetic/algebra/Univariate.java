package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** A polynomial in one variable with integer coefficients, as a list with the lowest power first and no zero last. */
public record Univariate(List<BigInteger> coefficients) {
    public Univariate {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).signum() == 0) {
            length--;
        }
        coefficients = List.copyOf(coefficients.subList(0, length));
    }

    /** The polynomial must have at most one variable. */
    public static Univariate of(Polynomial polynomial) {
        return new Univariate(polynomial.coefficients(Math.max(0, polynomial.mainVariable())).stream()
                .map(Polynomial::constantTerm)
                .toList());
    }

    public Polynomial in(int variable) {
        return Polynomial.of(variable, coefficients.stream().map(Polynomial::of).toList());
    }

    /** The degree; -1 for the zero polynomial. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public int signAt(Rational point) {
        BigInteger value = BigInteger.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(point.numerator())
                    .add(coefficients.get(power).multiply(scale));
            scale = scale.multiply(point.denominator());
        }
        return value.signum();
    }

    /** The primitive polynomial whose roots are the negated ones. */
    Univariate reflected() {
        return new Univariate(IntStream.rangeClosed(0, degree())
                .mapToObj(power -> (degree() - power) % 2 == 0
                        ? coefficients.get(power)
                        : coefficients.get(power).negate())
                .toList());
    }

    @Override
    public String toString() {
        return Monomial.sum(in(0).terms(), variable -> "x");
    }
}
