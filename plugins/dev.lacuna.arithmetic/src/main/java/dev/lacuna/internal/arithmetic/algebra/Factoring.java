package dev.lacuna.internal.arithmetic.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Factors polynomials over the integers, with Rings. */
public final class Factoring {
    private Factoring() {}

    /** The irreducible factors, each {@linkplain Polynomial#primitive primitive}, with their multiplicities. A constant has none. */
    public static Map<Polynomial, Integer> factors(Polynomial polynomial, Budget budget) {
        if (polynomial.totalDegree() <= 1) {
            return polynomial.isConstant() ? Map.of() : Map.of(polynomial.primitive(), 1);
        }
        budget.spend(200L + (long) polynomial.size() * polynomial.totalDegree() * 10);
        int[] variables = polynomial.variables().stream().toArray();
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> converted =
                MultivariatePolynomial.zero(variables.length, Rings.Z, MonomialOrder.DEFAULT);
        polynomial
                .terms()
                .forEach((monomial, coefficient) -> converted.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                        IntStream.of(variables).map(monomial::exponent).toArray(),
                        new cc.redberry.rings.bigint.BigInteger(coefficient))));
        PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> found =
                PolynomialMethods.Factor(converted);
        Map<Polynomial, Integer> factors = new TreeMap<>();
        for (int i = 0; i < found.size(); i++) {
            Map<Monomial, BigInteger> terms = new HashMap<>();
            found.get(i)
                    .forEach(term ->
                            terms.put(new Monomial(term.exponents), new BigInteger(term.coefficient.toByteArray())));
            factors.merge(
                    Polynomial.of(terms)
                            .renamed(variable -> variables[variable])
                            .primitive(),
                    found.getExponent(i),
                    Integer::sum);
        }
        factors.remove(Polynomial.ONE);
        return factors;
    }
}
