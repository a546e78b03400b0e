package dev.lacuna.internal.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.arithmetic.algebra.Factoring;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.algebra.RealRoots;
import dev.lacuna.internal.arithmetic.algebra.Resultants;
import dev.lacuna.internal.arithmetic.algebra.Univariate;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlgebraTest {
    private final Budget budget = Budget.unlimited();

    private RealNumber squareRoot(int square) {
        return RealRoots.of(
                        Univariate.of(Polynomial.variable(0).power(2, budget).minus(Polynomial.of(square))), budget)
                .get(1);
    }

    @Test
    void theFactorsOfAProductAreThoseOfItsParts() {
        Samples.forSeeds(400, samples -> {
            int variables = 1 + samples.below(4);
            Map<Polynomial, Integer> expected = new HashMap<>();
            Polynomial product = Polynomial.ONE;
            for (int parts = 2 + samples.below(2); parts > 0; parts--) {
                Polynomial part = samples.polynomial(variables, 3, 4);
                int times = samples.below(4) == 0 ? 2 : 1;
                if (!part.isZero()) {
                    Factoring.factors(part, budget)
                            .forEach((factor, count) -> expected.merge(factor, count * times, Integer::sum));
                    product = product.times(part.power(times, budget), budget);
                }
            }
            assertEquals(expected, Factoring.factors(product, budget));
            assertEquals(
                    product.primitive(),
                    expected.entrySet().stream()
                            .map(factor -> factor.getKey().power(factor.getValue(), budget))
                            .reduce(Polynomial.ONE, (left, right) -> left.times(right, budget)));
        });
    }

    @Test
    void aPowerOfAVariableIsFactored() {
        assertEquals(
                Map.of(Polynomial.variable(1), 5),
                Factoring.factors(Polynomial.variable(1).power(5, budget), budget));
    }

    @Test
    void theResultantWithALinearPolynomialProductIsTheProductOfValues() {
        Samples.forSeeds(200, samples -> {
            Polynomial other =
                    samples.polynomial(2, 4, 4).plus(Polynomial.variable(1).power(5, budget));
            Polynomial product = Polynomial.ONE;
            Polynomial expected = Polynomial.ONE;
            for (int count = 1 + samples.below(6); count > 0; count--) {
                Polynomial root = samples.polynomial(1, 1, 1);
                product = product.times(Polynomial.variable(1).minus(root), budget);
                expected = expected.times(other.substitute(1, root, Polynomial.ONE, budget), budget);
            }
            Polynomial found = Resultants.of(product, other, 1, budget);
            assertTrue(found.equals(expected) || found.equals(expected.negate()), found + " for " + expected);
        });
    }

    @Test
    void rootsAreZerosAndNoChangeOfSignIsMissed() {
        Samples.forSeeds(60, samples -> {
            Polynomial polynomial =
                    samples.polynomial(1, 4, 4).plus(Polynomial.variable(0).power(5, budget));
            List<RealNumber> roots = RealRoots.of(Univariate.of(polynomial), budget);
            roots.forEach(root -> assertEquals(Rational.ZERO, samples.value(polynomial, List.of(root))));
            for (int step = -80; step < 80; step++) {
                Rational from = Rational.of(step, 8);
                Rational to = Rational.of(step + 1L, 8);
                assertTrue(Univariate.of(polynomial).signAt(from)
                                == Univariate.of(polynomial).signAt(to)
                        || roots.stream().anyMatch(root -> root.compareTo(from) >= 0 && root.compareTo(to) <= 0));
            }
        });
    }

    @Test
    void theFourOperationsUndoEachOther() {
        Samples.forSeeds(60, samples -> {
            Supplier<RealNumber> cubic = () -> RealRoots.of(
                            Univariate.of(samples.polynomial(1, 2, 2)
                                    .plus(Polynomial.variable(0).power(3, budget))),
                            budget)
                    .get(0);
            RealNumber left = cubic.get();
            RealNumber right = RealNumbers.sum(squareRoot(2 + samples.below(6)), Rational.of(1, 3), budget);
            RealNumber sum = RealNumbers.sum(left, right, budget);
            assertEquals(left, RealNumbers.sum(sum, right.negate(), budget));
            assertEquals(
                    left,
                    RealNumbers.product(
                            RealNumbers.product(left, right, budget), RealNumbers.reciprocal(right, budget), budget));
            assertTrue(sum.compareTo(left) > 0);
        });
    }

    @Test
    void aPolynomialThatSplitsModuloEveryPrimeStopsWithTheBudget() {
        Budget steps = Budget.ofSteps(3_000_000);
        GaveUp gaveUp = assertThrows(
                GaveUp.class,
                () -> IntStream.of(2, 3, 5, 7, 11, 13, 17)
                        .mapToObj(this::squareRoot)
                        .reduce((sum, next) -> RealNumbers.sum(sum, next, steps))
                        .orElseThrow());
        assertTrue(gaveUp.isOutOfBudget());
    }

    @Test
    void theSimplestRationalHasTheSmallestDenominator() {
        assertEquals(
                Rational.of(2, 5), Rational.between(Optional.of(Rational.of(1, 3)), Optional.of(Rational.of(1, 2))));
        assertEquals(Rational.of(-4), Rational.between(Optional.empty(), Optional.of(Rational.of(-3))));
        assertEquals(Rational.of(1, 2), Rational.between(Optional.of(Rational.ZERO), Optional.of(Rational.ONE)));
    }
}
