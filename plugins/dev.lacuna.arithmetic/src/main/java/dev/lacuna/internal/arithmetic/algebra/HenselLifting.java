package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Extends a factor of a polynomial's image at a point to a factor of the polynomial, one degree in the other variables at a
 * time. Both factors are given the whole leading coefficient, so each correction is unique; one that is not whole shows that
 * there is no such factor.
 */
final class HenselLifting {
    private final int variable;
    private final Map<Integer, Integer> point;
    private final Budget budget;
    private final Polynomial shifted;
    private final Polynomial leading;

    /** The image must have the polynomial's degree in the variable, and no repeated factor. */
    HenselLifting(Polynomial polynomial, int variable, Map<Integer, Integer> point, Budget budget) {
        this.variable = variable;
        this.point = point;
        this.budget = budget;
        this.shifted = shifted(polynomial, 1);
        this.leading = leadingOf(shifted);
    }

    private Polynomial shifted(Polynomial polynomial, int direction) {
        Polynomial result = polynomial;
        for (Map.Entry<Integer, Integer> value : point.entrySet()) {
            if (value.getValue() != 0) {
                result = result.substitute(
                        value.getKey(),
                        Polynomial.variable(value.getKey()).plus(Polynomial.of((long) direction * value.getValue())),
                        Polynomial.ONE,
                        budget);
            }
        }
        return result;
    }

    private Polynomial leadingOf(Polynomial polynomial) {
        return polynomial.coefficient(variable, polynomial.degree(variable));
    }

    /** The terms of this degree in the other variables. */
    private Polynomial layer(Polynomial polynomial, int degree) {
        budget.spend(polynomial.size());
        Map<Monomial, BigInteger> terms = new HashMap<>(polynomial.terms());
        terms.keySet().removeIf(monomial -> monomial.degree() - monomial.exponent(variable) != degree);
        return Polynomial.of(terms);
    }

    /** The factor with this image, times some divisor of the leading coefficient. */
    Optional<Polynomial> multipleOfFactor(Polynomial image) {
        Polynomial firstImage = scaled(image);
        Polynomial secondImage = scaled(
                layer(shifted, 0).exactlyOver(image, budget).orElseThrow().primitive());
        Polynomial first = withLeading(firstImage);
        Polynomial second = withLeading(secondImage);
        List<Polynomial> inverse = inverse(secondImage, firstImage);
        Polynomial error = shifted.times(leading, budget).minus(first.times(second, budget));
        for (int degree = 1; !error.isZero(); degree++) {
            Polynomial wanted = layer(error, degree);
            Polynomial product = wanted.times(inverse.get(0), budget);
            Polynomial scale = leadingOf(firstImage)
                    .power(Math.max(0, product.degree(variable) - firstImage.degree(variable) + 1), budget);
            Optional<Polynomial> toFirst = Resultants.pseudoRemainder(product, firstImage, variable, budget)
                    .exactlyOver(scale.times(inverse.get(1), budget), budget);
            Optional<Polynomial> toSecond = toFirst.flatMap(
                    change -> wanted.minus(change.times(secondImage, budget)).exactlyOver(firstImage, budget));
            if (toFirst.isEmpty() || toSecond.isEmpty() || degree > shifted.totalDegree() + leading.totalDegree()) {
                return Optional.empty();
            }
            error = error.minus(toFirst.get().times(second, budget));
            first = first.plus(toFirst.get());
            error = error.minus(toSecond.get().times(first, budget));
            second = second.plus(toSecond.get());
        }
        return Optional.of(shifted(first, -1));
    }

    private Polynomial scaled(Polynomial image) {
        return image.times(leading.constantTerm().divide(image.leadingInteger()));
    }

    private Polynomial withLeading(Polynomial image) {
        List<Polynomial> coefficients = new ArrayList<>(image.coefficients(variable));
        coefficients.set(coefficients.size() - 1, leading);
        return Polynomial.of(variable, coefficients);
    }

    /** A polynomial whose product with the given one is an integer modulo the other, and that integer: Euclid's algorithm. */
    private List<Polynomial> inverse(Polynomial polynomial, Polynomial modulus) {
        List<Polynomial> previous = List.of(Polynomial.ZERO, modulus);
        List<Polynomial> current = List.of(Polynomial.ONE, polynomial);
        while (!current.get(1).isConstant()) {
            Polynomial divisor = current.get(1);
            Polynomial scale = leadingOf(divisor)
                    .power(Math.max(0, previous.get(1).degree(variable) - divisor.degree(variable) + 1), budget);
            Polynomial remainder = Resultants.pseudoRemainder(previous.get(1), divisor, variable, budget);
            Polynomial quotient = previous.get(1)
                    .times(scale, budget)
                    .minus(remainder)
                    .exactlyOver(divisor, budget)
                    .orElseThrow();
            Polynomial cofactor = previous.get(0).times(scale, budget).minus(quotient.times(current.get(0), budget));
            BigInteger common = remainder.content().gcd(cofactor.content());
            previous = current;
            current = List.of(cofactor.over(common), remainder.over(common));
        }
        return current;
    }
}
