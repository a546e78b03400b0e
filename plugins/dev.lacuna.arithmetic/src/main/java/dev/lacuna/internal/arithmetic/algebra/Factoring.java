package dev.lacuna.internal.arithmetic.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Factors polynomials over the integers, with Rings. Rings cannot be interrupted. So the estimated cost is charged
 * before it starts, and a large polynomial gets a thread of its own, which a cancelled caller leaves behind.
 */
public final class Factoring {
    private static final long STEPS_WORTH_A_THREAD = 10_000;
    private static final int MILLIS_BETWEEN_LOOKS = 10;

    private Factoring() {}

    /** The irreducible factors, each {@linkplain Polynomial#primitive primitive}, with their multiplicities. A constant has none. */
    public static Map<Polynomial, Integer> factors(Polynomial whole, Budget budget) {
        Polynomial polynomial = whole.primitive();
        if (polynomial.isConstant() || isPlainlyIrreducible(polynomial)) {
            return polynomial.isConstant() ? Map.of() : Map.of(polynomial, 1);
        }
        int[] variables = polynomial.variables().stream().toArray();
        long bits = polynomial.terms().values().stream()
                .mapToLong(BigInteger::bitLength)
                .max()
                .orElse(0);
        long cost = (100L + 4L * polynomial.size() * polynomial.totalDegree())
                * Math.min(3, variables.length)
                * (1 + bits / 128);
        budget.spend(cost);
        Supplier<Map<Polynomial, Integer>> work =
                () -> variables.length == 1 ? univariate(polynomial) : multivariate(polynomial, variables);
        return cost < STEPS_WORTH_A_THREAD ? work.get() : awaited(work, budget);
    }

    /** Most polynomials that elimination meets pass one of these tests. */
    private static boolean isPlainlyIrreducible(Polynomial polynomial) {
        if (polynomial.totalDegree() == 2 && polynomial.variables().cardinality() == 1) {
            List<BigInteger> parts = Univariate.of(polynomial).coefficients();
            BigInteger discriminant = parts.get(1)
                    .pow(2)
                    .subtract(parts.get(0).multiply(parts.get(2)).shiftLeft(2));
            return discriminant.signum() < 0 || discriminant.sqrtAndRemainder()[1].signum() != 0;
        }
        return polynomial.variables().stream()
                .anyMatch(variable -> polynomial.degree(variable) == 1
                        && polynomial.coefficients(variable).stream()
                                .anyMatch(part -> part.isConstant() && !part.isZero()));
    }

    private static <T> T awaited(Supplier<T> work, Budget budget) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "Lacuna factoring");
            thread.setDaemon(true);
            thread.start();
        });
        while (true) {
            try {
                return result.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                budget.requireLeft();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failed) {
                throw new IllegalStateException("a polynomial could not be factored", failed);
            }
        }
    }

    private static Map<Polynomial, Integer> univariate(Polynomial polynomial) {
        var converted = UnivariatePolynomial.create(
                Rings.Z,
                Univariate.of(polynomial).coefficients().stream()
                        .map(cc.redberry.rings.bigint.BigInteger::new)
                        .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
        return collected(
                UnivariateFactorization.FactorInZ(converted),
                factor -> new Univariate(factor.stream().map(Factoring::plain).toList()).in(polynomial.mainVariable()));
    }

    private static Map<Polynomial, Integer> multivariate(Polynomial polynomial, int[] variables) {
        var converted = MultivariatePolynomial.zero(variables.length, Rings.Z, MonomialOrder.DEFAULT);
        polynomial
                .terms()
                .forEach((monomial, coefficient) -> converted.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                        IntStream.of(variables).map(monomial::exponent).toArray(),
                        new cc.redberry.rings.bigint.BigInteger(coefficient))));
        return collected(MultivariateFactorization.FactorInZ(converted), factor -> {
            Map<Monomial, BigInteger> terms = new HashMap<>();
            factor.forEach(term -> terms.put(new Monomial(term.exponents), plain(term.coefficient)));
            return Polynomial.of(terms).renamed(variable -> variables[variable]);
        });
    }

    private static BigInteger plain(cc.redberry.rings.bigint.BigInteger number) {
        return new BigInteger(number.toByteArray());
    }

    private static <P extends cc.redberry.rings.poly.IPolynomial<P>> Map<Polynomial, Integer> collected(
            PolynomialFactorDecomposition<P> found, Function<P, Polynomial> conversion) {
        Map<Polynomial, Integer> factors = new TreeMap<>();
        for (int i = 0; i < found.size(); i++) {
            factors.merge(conversion.apply(found.get(i)).primitive(), found.getExponent(i), Integer::sum);
        }
        factors.remove(Polynomial.ONE);
        return factors;
    }
}
