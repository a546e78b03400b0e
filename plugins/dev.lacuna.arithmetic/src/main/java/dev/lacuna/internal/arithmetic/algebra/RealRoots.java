package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the real roots of a polynomial. Each irreducible factor is bisected until Descartes' rule of signs counts at
 * most one root in each piece (Collins and Akritas, 1976). Such a factor has no rational root unless it is linear, so no
 * root ever falls on a cut.
 */
public final class RealRoots {
    private RealRoots() {}

    /** The distinct roots in ascending order; none for the zero polynomial. */
    public static List<RealNumber> of(Univariate polynomial, Budget budget) {
        List<RealNumber> roots = new ArrayList<>();
        for (Polynomial factor : Factoring.factors(polynomial.in(0), budget).keySet()) {
            roots.addAll(ofIrreducible(Univariate.of(factor), budget));
        }
        Collections.sort(roots);
        return roots;
    }

    /** Two rationals between which the minimal polynomial has just this root. Unlike the root's own bounds, they never change. */
    public static List<Rational> separators(Root root, Budget budget) {
        return isolate(root.minimalPolynomial(), budget).stream()
                .filter(interval -> root.compareTo(interval.low()) > 0 && root.compareTo(interval.high()) < 0)
                .flatMap(interval -> Stream.of(interval.low(), interval.high()))
                .toList();
    }

    private static List<RealNumber> ofIrreducible(Univariate factor, Budget budget) {
        if (factor.degree() == 1) {
            return List.of(new Rational(
                    factor.coefficients().get(0).negate(), factor.coefficients().get(1)));
        }
        List<Root.Interval> intervals = isolate(factor, budget);
        return IntStream.range(0, intervals.size())
                .<RealNumber>mapToObj(i -> new Root(factor, i + 1, intervals.get(i)))
                .toList();
    }

    static List<Root.Interval> isolate(Univariate irreducible, Budget budget) {
        List<Root.Interval> intervals = new ArrayList<>();
        positive(irreducible.reflected(), budget)
                .forEach(mirror -> intervals.add(
                        0,
                        new Root.Interval(mirror.high().negate(), mirror.low().negate())));
        intervals.addAll(positive(irreducible, budget));
        return intervals;
    }

    private static List<Root.Interval> positive(Univariate polynomial, Budget budget) {
        BigInteger[] coefficients = polynomial.coefficients().toArray(BigInteger[]::new);
        int degree = polynomial.degree();
        // Fujiwara's bound, as a power of two.
        int bits = 0;
        for (int i = 0; i < degree; i++) {
            bits = Math.max(
                    bits,
                    (coefficients[i].abs().bitLength()
                                            - coefficients[degree].abs().bitLength()
                                            + 1)
                                    / (degree - i)
                            + 2);
        }
        for (int i = 0; i <= degree; i++) {
            coefficients[i] = coefficients[i].shiftLeft(i * bits);
        }
        List<Root.Interval> found = new ArrayList<>();
        bisect(
                coefficients,
                new Root.Interval(Rational.ZERO, Rational.of(BigInteger.ONE.shiftLeft(bits))),
                found,
                budget);
        return found;
    }

    /** The roots of {@code scaled} between 0 and 1 stand for those in the interval. */
    private static void bisect(BigInteger[] scaled, Root.Interval interval, List<Root.Interval> found, Budget budget) {
        int degree = scaled.length - 1;
        BigInteger[] other = new BigInteger[scaled.length];
        Arrays.setAll(other, i -> scaled[degree - i]);
        int variations = variations(shiftedByOne(other, budget));
        if (variations == 1) {
            found.add(interval);
        } else if (variations > 1) {
            Rational middle = interval.low().midpoint(interval.high());
            Arrays.setAll(other, i -> scaled[i].shiftLeft(degree - i));
            bisect(other, new Root.Interval(interval.low(), middle), found, budget);
            bisect(shiftedByOne(other, budget), new Root.Interval(middle, interval.high()), found, budget);
        }
    }

    private static BigInteger[] shiftedByOne(BigInteger[] coefficients, Budget budget) {
        BigInteger[] shifted = coefficients.clone();
        for (int i = 0; i < shifted.length - 1; i++) {
            budget.spend(1 + (((long) shifted.length * (256 + shifted[i].bitLength())) >> 11));
            for (int j = shifted.length - 2; j >= i; j--) {
                shifted[j] = shifted[j].add(shifted[j + 1]);
            }
        }
        return shifted;
    }

    private static int variations(BigInteger[] coefficients) {
        int count = 0;
        int last = 0;
        for (BigInteger coefficient : coefficients) {
            count += coefficient.signum() * last < 0 ? 1 : 0;
            last = coefficient.signum() == 0 ? last : coefficient.signum();
        }
        return count;
    }
}
