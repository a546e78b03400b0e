package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.algebra.Monomial;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes quantifier-free conditions as people would: no negative term on either side, and the highest powers first. */
final class Wording {
    private static final Comparator<Monomial> HIGHEST_FIRST = Comparator.comparingInt(
                    (Monomial monomial) -> -monomial.degree())
            .thenComparing(monomial -> monomial.variables().count())
            .thenComparing(
                    monomial -> IntStream.range(0, monomial.width())
                            .map(monomial::exponent)
                            .toArray(),
                    (first, second) -> Arrays.compare(second, first));

    private final BuiltIns builtIns;
    private final Encoding encoding;

    Wording(BuiltIns builtIns, Encoding encoding) {
        this.builtIns = builtIns;
        this.encoding = encoding;
    }

    Formula formula(Condition condition) {
        if (condition instanceof Condition.Sign sign) {
            return atom(sign);
        } else if (condition instanceof Condition.Divides test) {
            BigInteger constant = test.polynomial().constantTerm();
            Term remainder = builtIns.apply(
                    BuiltIn.REMAINDER,
                    sum(test.polynomial().minus(Polynomial.of(constant)), Sort.INT),
                    numeral(Sort.INT, test.modulus()));
            return builtIns.compare(
                    remainder,
                    numeral(Sort.INT, constant.negate().mod(test.modulus())),
                    test.truth() ? Relation.EQUAL : Relation.UNEQUAL);
        }
        List<Formula> operands =
                condition.operands().stream().map(this::formula).toList();
        return condition instanceof Condition.All ? Formulas.and(operands) : Formulas.or(operands);
    }

    private Formula atom(Condition.Sign atom) {
        Sort sort = encoding.variable(atom.polynomial().mainVariable()).sort();
        Map<Monomial, BigInteger> terms = atom.polynomial().terms();
        boolean flip = Objects.requireNonNull(terms.get(Collections.min(terms.keySet(), HIGHEST_FIRST)))
                        .signum()
                < 0;
        Polynomial polynomial = flip ? atom.polynomial().negate() : atom.polynomial();
        Relation relation = flip ? atom.relation().mirrored() : atom.relation();
        BigInteger constant = polynomial.constantTerm();
        Polynomial varying = polynomial.minus(Polynomial.of(constant));
        if (sort.equals(Sort.INT) && relation.accepts(0) && relation != Relation.EQUAL) {
            BigInteger strict = constant.add(BigInteger.valueOf(relation.accepts(1) ? 1 : -1));
            if (roundness(strict) < roundness(constant)) {
                constant = strict;
                relation = relation.and(Relation.UNEQUAL);
            }
        }
        if (varying.size() == 1 && sort.equals(Calculator.REAL)) {
            return builtIns.compare(
                    sum(varying.primitive(), sort),
                    new Numeral(sort, new Rational(constant.negate(), varying.content())),
                    relation);
        }
        Map<Monomial, BigInteger> positive = new HashMap<>(varying.terms());
        positive.values().removeIf(coefficient -> coefficient.signum() < 0);
        Polynomial left = Polynomial.of(positive);
        return builtIns.compare(
                sum(left, sort), sum(left.minus(varying).minus(Polynomial.of(constant)), sort), relation);
    }

    /** Lower for a rounder bound: {@code n < 1000} reads better than {@code n <= 999}. */
    private static long roundness(BigInteger bound) {
        return bound.abs().toString().replaceAll("0+$", "").length();
    }

    Term sum(Polynomial polynomial, Sort sort) {
        Map<Monomial, BigInteger> terms = new TreeMap<>(HIGHEST_FIRST);
        terms.putAll(polynomial.terms());
        Term sum = null;
        for (Map.Entry<Monomial, BigInteger> term : terms.entrySet()) {
            sum = sum == null
                    ? product(term.getValue(), term.getKey(), sort)
                    : builtIns.apply(
                            term.getValue().signum() < 0 ? BuiltIn.DIFFERENCE : BuiltIn.SUM,
                            sum,
                            product(term.getValue().abs(), term.getKey(), sort));
        }
        return sum == null ? numeral(sort, BigInteger.ZERO) : sum;
    }

    private Term product(BigInteger coefficient, Monomial monomial, Sort sort) {
        Stream<Term> powers = monomial.variables()
                .mapToObj(number -> monomial.exponent(number) == 1
                        ? encoding.variable(number)
                        : builtIns.apply(
                                BuiltIn.POWER,
                                encoding.variable(number),
                                numeral(sort, BigInteger.valueOf(monomial.exponent(number)))));
        if (coefficient.equals(BigInteger.ONE.negate()) && monomial.degree() > 0) {
            return builtIns.apply(BuiltIn.NEGATION, product(BigInteger.ONE, monomial, sort));
        }
        boolean implied = coefficient.equals(BigInteger.ONE) && monomial.degree() > 0;
        return Stream.concat(implied ? Stream.of() : Stream.of(numeral(sort, coefficient)), powers)
                .reduce((left, right) -> builtIns.apply(BuiltIn.PRODUCT, left, right))
                .orElseThrow();
    }

    private static Numeral numeral(Sort sort, BigInteger value) {
        return new Numeral(sort, Rational.of(value));
    }
}
