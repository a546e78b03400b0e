package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/**
 * Factors polynomials in several variables over the integers. Rings has a method for that, but it cannot be interrupted, and on
 * some small polynomials it does not end.
 *
 * <p>One variable is singled out. A factor without it divides each coefficient, and a repeated one divides the derivative, so
 * both are found by factoring something smaller. Otherwise the other variables get small values. If that image is irreducible, as it
 * mostly is, so is the polynomial; and if not, each way to split it is {@linkplain HenselLifting lifted}.
 */
public final class Factoring {
    private static final int IMAGES_TO_COMPARE = 3;

    private final Polynomial polynomial;
    private final int variable;
    private final Budget budget;

    /** The factors of the polynomial at some values of the other variables. */
    private record Image(Map<Integer, Integer> point, List<Polynomial> factors) {}

    private Factoring(Polynomial polynomial, Budget budget) {
        this.polynomial = polynomial;
        this.variable = polynomial.variables().stream()
                .boxed()
                .min(Comparator.comparingInt(polynomial::degree)
                        .thenComparingInt(each -> polynomial
                                .coefficient(each, polynomial.degree(each))
                                .size()))
                .orElseThrow();
        this.budget = budget;
    }

    /** The irreducible factors, each {@linkplain Polynomial#primitive primitive}, with their multiplicities. A constant has none. */
    public static Map<Polynomial, Integer> factors(Polynomial whole, Budget budget) {
        Polynomial polynomial = whole.primitive();
        if (polynomial.totalDegree() <= 1) {
            return polynomial.isConstant() ? Map.of() : Map.of(polynomial, 1);
        } else if (polynomial.variables().cardinality() == 1) {
            return UnivariateFactoring.factors(polynomial, budget);
        }
        budget.spend(polynomial.size());
        return new Factoring(polynomial, budget).run();
    }

    private Map<Polynomial, Integer> run() {
        Polynomial smallest = polynomial.coefficients(variable).stream()
                .filter(part -> !part.isZero())
                .min(Comparator.comparingInt(Polynomial::size).thenComparingInt(Polynomial::totalDegree))
                .orElseThrow();
        return sharing(smallest).orElseGet(() -> polynomial.degree(variable) == 1 ? Map.of(polynomial, 1) : byImages());
    }

    /** All factors, if one of the other polynomial's is among them. */
    private Optional<Map<Polynomial, Integer>> sharing(Polynomial other) {
        Map<Polynomial, Integer> found = new TreeMap<>();
        Polynomial rest = polynomial;
        for (Polynomial factor : factors(other, budget).keySet()) {
            for (Optional<Polynomial> quotient = rest.exactlyOver(factor, budget);
                    quotient.isPresent();
                    quotient = rest.exactlyOver(factor, budget)) {
                found.merge(factor, 1, Integer::sum);
                rest = quotient.get();
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        found.putAll(factors(rest, budget));
        return Optional.of(found);
    }

    private Map<Polynomial, Integer> byImages() {
        Random random = new Random(1);
        List<Image> images = new ArrayList<>();
        for (int tries = 1, repeating = 0; images.size() < IMAGES_TO_COMPARE; tries++) {
            Map<Integer, Integer> point = new HashMap<>();
            Polynomial value = polynomial;
            for (int other : polynomial.variables().stream()
                    .filter(each -> each != variable)
                    .toArray()) {
                point.put(other, random.nextInt(-1 - tries, 2 + tries));
                value = value.substitute(other, Rational.of(point.getOrDefault(other, 0)), budget);
            }
            if (value.degree(variable) < polynomial.degree(variable)) {
                continue;
            }
            Map<Polynomial, Integer> factors = factors(value, budget);
            if (factors.values().stream().allMatch(multiplicity -> multiplicity == 1)) {
                if (factors.size() == 1) {
                    return Map.of(polynomial, 1);
                }
                images.add(new Image(point, List.copyOf(factors.keySet())));
            } else if (images.isEmpty() && ++repeating == IMAGES_TO_COMPARE) {
                Optional<Map<Polynomial, Integer>> found = sharing(polynomial.derivative(variable));
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        return lifted(Collections.min(
                images, Comparator.comparingInt(image -> image.factors().size())));
    }

    private Map<Polynomial, Integer> lifted(Image image) {
        HenselLifting lifting = new HenselLifting(polynomial, variable, image.point(), budget);
        for (int size = 1; 2 * size <= image.factors().size(); size++) {
            Optional<Polynomial> multiple = Subsets.search(
                    image.factors(),
                    size,
                    chosen -> lifting.multipleOfFactor(
                            chosen.stream().reduce(Polynomial.ONE, (product, next) -> product.times(next, budget))));
            if (multiple.isPresent()) {
                // The smallest subset that lifts gives an irreducible factor, times factors of the leading coefficient.
                Polynomial factor = multiple.get();
                for (Polynomial extra : factors(polynomial.coefficient(variable, polynomial.degree(variable)), budget)
                        .keySet()) {
                    for (Optional<Polynomial> less = Optional.of(factor);
                            less.isPresent();
                            less = factor.exactlyOver(extra, budget)) {
                        factor = less.get();
                    }
                }
                Map<Polynomial, Integer> found = new TreeMap<>(factors(
                        polynomial.exactlyOver(factor.primitive(), budget).orElseThrow(), budget));
                found.put(factor.primitive(), 1);
                return found;
            }
        }
        return Map.of(polynomial, 1);
    }
}
