package dev.lacuna.internal.arithmetic.algebra;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariateSquareFreeFactorization;
import cc.redberry.rings.primes.SmallPrimes;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Factors polynomials in one variable (Zassenhaus, 1969). Rings factors modulo a prime and lifts the factors. Trying their
 * products can take exponential time, so that is done here, under the budget. The degrees modulo a few primes often show
 * at once that there is no factor.
 */
final class UnivariateFactoring {
    private static final int PRIMES_TO_COMPARE = 4;
    private static final int FIRST_PRIME = 101;

    private UnivariateFactoring() {}

    /** See {@link Factoring#factors}. The polynomial is primitive. */
    static Map<Polynomial, Integer> factors(Polynomial polynomial, Budget budget) {
        int variable = polynomial.mainVariable();
        if (polynomial.constantTerm().signum() == 0) {
            // Rings takes a power of the variable for square-free.
            List<Polynomial> shifted = polynomial.coefficients(variable).stream()
                    .dropWhile(Polynomial::isZero)
                    .toList();
            Map<Polynomial, Integer> factors =
                    new TreeMap<>(Factoring.factors(Polynomial.of(variable, shifted), budget));
            factors.put(Polynomial.variable(variable), polynomial.totalDegree() + 1 - shifted.size());
            return factors;
        } else if (polynomial.totalDegree() == 2) {
            return quadratic(polynomial, budget);
        }
        long degree = polynomial.totalDegree();
        budget.spend(20 + degree * degree * (1 + bits(polynomial) / 256));
        var parts = UnivariateSquareFreeFactorization.SquareFreeFactorization(converted(polynomial));
        Map<Polynomial, Integer> factors = new TreeMap<>();
        for (int i = 0; i < parts.size(); i++) {
            int multiplicity = parts.getExponent(i);
            squareFree(plain(parts.get(i), variable).primitive(), budget)
                    .forEach(factor -> factors.merge(factor, multiplicity, Integer::sum));
        }
        return factors;
    }

    private static Map<Polynomial, Integer> quadratic(Polynomial polynomial, Budget budget) {
        budget.spend(4 + bits(polynomial) * bits(polynomial) / 4096);
        List<BigInteger> parts = Univariate.of(polynomial).coefficients();
        BigInteger discriminant =
                parts.get(1).pow(2).subtract(parts.get(0).multiply(parts.get(2)).shiftLeft(2));
        BigInteger root = discriminant.abs().sqrt();
        if (!root.pow(2).equals(discriminant)) {
            return Map.of(polynomial, 1);
        }
        Map<Polynomial, Integer> factors = new TreeMap<>();
        Stream.of(root, root.negate())
                .forEach(each -> factors.merge(
                        new Univariate(List.of(
                                        parts.get(1).add(each), parts.get(2).shiftLeft(1)))
                                .in(polynomial.mainVariable())
                                .primitive(),
                        1,
                        Integer::sum));
        return factors;
    }

    private static long bits(Polynomial polynomial) {
        return polynomial.terms().values().stream()
                .mapToLong(BigInteger::bitLength)
                .max()
                .orElse(0);
    }

    private static List<Polynomial> squareFree(Polynomial polynomial, Budget budget) {
        int degree = polynomial.totalDegree();
        if (degree <= 2) {
            return List.copyOf(Factoring.factors(polynomial, budget).keySet());
        }
        var converted = converted(polynomial);
        BitSet degrees = new BitSet();
        degrees.set(1, degree);
        List<UnivariatePolynomialZp64> fewest = List.of();
        for (int prime = FIRST_PRIME, usable = 0;
                usable < PRIMES_TO_COMPARE && !degrees.isEmpty();
                prime = SmallPrimes.nextPrime(prime + 1)) {
            budget.spend(40 + (long) degree * degree * (4 + degree / 32));
            UnivariatePolynomialZp64 image = UnivariatePolynomial.asOverZp64(converted.setRing(new IntegersZp(prime)));
            if (image.degree() == degree && UnivariateSquareFreeFactorization.isSquareFree(image)) {
                usable++;
                List<UnivariatePolynomialZp64> factors = UnivariateFactorization.FactorInGF(image).factors.stream()
                        .map(UnivariatePolynomialZp64::monic)
                        .sorted()
                        .toList();
                degrees.and(sums(factors));
                fewest = fewest.isEmpty() || factors.size() < fewest.size() ? factors : fewest;
            }
        }
        return degrees.isEmpty() ? List.of(polynomial) : recombined(polynomial, fewest, budget);
    }

    /** The degrees that products of the factors have. */
    private static BitSet sums(List<UnivariatePolynomialZp64> factors) {
        BitSet sums = new BitSet();
        sums.set(0);
        factors.forEach(
                factor -> IntStream.of(sums.stream().toArray()).forEach(sum -> sums.set(sum + factor.degree())));
        return sums;
    }

    private static List<Polynomial> recombined(
            Polynomial polynomial, List<UnivariatePolynomialZp64> modular, Budget budget) {
        int degree = polynomial.totalDegree();
        // Mignotte's bound on the coefficients of a factor, times the leading one.
        long bits = bits(polynomial)
                + polynomial.leadingInteger().bitLength()
                + degree
                + BigInteger.valueOf(degree).bitLength()
                + 2;
        budget.spend(200 + (long) degree * degree * (8 + bits / 16 + bits * bits / 32_768));
        var lifted = cc.redberry.rings.poly.univar.HenselLifting.liftFactorization(
                cc.redberry.rings.bigint.BigInteger.valueOf(modular.get(0).modulus()),
                cc.redberry.rings.bigint.BigInteger.ONE.shiftLeft(Math.toIntExact(bits)),
                converted(polynomial),
                modular);
        BigInteger modulus = plain(lifted.get(0).ring.characteristic());
        List<Polynomial> pieces = new ArrayList<>(lifted.stream()
                .map(piece -> plain(piece.monic(), polynomial.mainVariable()))
                .toList());
        List<Polynomial> factors = new ArrayList<>();
        Polynomial rest = polynomial;
        for (int size = 1; 2 * size <= pieces.size(); ) {
            Polynomial dividend = rest;
            Optional<Map.Entry<List<Polynomial>, Polynomial>> found = Subsets.search(
                    pieces,
                    size,
                    chosen -> divisor(dividend, chosen, modulus, budget).map(factor -> Map.entry(chosen, factor)));
            if (found.isPresent()) {
                pieces.removeAll(found.get().getKey());
                factors.add(found.get().getValue());
                rest = rest.exactlyOver(found.get().getValue(), budget).orElseThrow();
            } else {
                size++;
            }
        }
        factors.add(rest);
        return factors;
    }

    private static Optional<Polynomial> divisor(
            Polynomial dividend, List<Polynomial> pieces, BigInteger modulus, Budget budget) {
        budget.spend(pieces.size() * (1L + modulus.bitLength() / 256));
        UnaryOperator<BigInteger> smallest =
                number -> number.add(modulus.shiftRight(1)).mod(modulus).subtract(modulus.shiftRight(1));
        BigInteger leading = dividend.leadingInteger();
        BigInteger trailing = pieces.stream()
                .map(Polynomial::constantTerm)
                .reduce(leading, (product, next) -> smallest.apply(product.multiply(next)));
        if (trailing.signum() != 0
                && dividend.constantTerm().multiply(leading).remainder(trailing).signum() != 0) {
            return Optional.empty();
        }
        Polynomial product = Polynomial.of(leading);
        for (Polynomial piece : pieces) {
            product = new Univariate(Univariate.of(product.times(piece, budget)).coefficients().stream()
                            .map(smallest)
                            .toList())
                    .in(dividend.mainVariable());
        }
        return Optional.of(product.primitive())
                .filter(candidate -> dividend.exactlyOver(candidate, budget).isPresent());
    }

    private static UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> converted(Polynomial polynomial) {
        return UnivariatePolynomial.create(
                Rings.Z,
                Univariate.of(polynomial).coefficients().stream()
                        .map(cc.redberry.rings.bigint.BigInteger::new)
                        .toArray(cc.redberry.rings.bigint.BigInteger[]::new));
    }

    private static Polynomial plain(
            UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial, int variable) {
        return new Univariate(
                        polynomial.stream().map(UnivariateFactoring::plain).toList())
                .in(variable);
    }

    private static BigInteger plain(cc.redberry.rings.bigint.BigInteger number) {
        return new BigInteger(number.toByteArray());
    }
}
