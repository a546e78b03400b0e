package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.Univariate;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be said of single atoms because their variables are integers. */
public final class IntegerAtoms {
    private IntegerAtoms() {}

    /** Makes inequalities weak and rounds their constants: {@code 2*n > 3} becomes {@code n >= 2}, and {@code 2*n = 3} false. */
    public static Condition tightened(Condition condition) {
        return Conditions.mapAtoms(
                condition,
                atom -> atom instanceof Condition.Sign sign ? tightened(sign) : reduced((Condition.Divides) atom));
    }

    private static Condition tightened(Condition.Sign atom) {
        BigInteger constant = atom.polynomial().constantTerm();
        Polynomial varying = atom.polynomial().minus(Polynomial.of(constant));
        BigInteger common = varying.content();
        Relation relation = atom.relation();
        if (relation.accepts(1) == relation.accepts(-1)) {
            return common.equals(BigInteger.ONE) ? atom : Conditions.truth(relation == Relation.UNEQUAL);
        }
        BigInteger inward = BigInteger.valueOf(relation.accepts(0) ? 0 : 1);
        BigInteger bound = relation.accepts(1)
                ? new Rational(inward.subtract(constant), common).ceiling()
                : new Rational(inward.add(constant).negate(), common).floor();
        return Conditions.sign(varying.over(common).minus(Polynomial.of(bound)), relation.or(Relation.EQUAL));
    }

    /** Makes the leading coefficient 1 where it can be, so that tests of the same thing look the same. */
    private static Condition reduced(Condition.Divides atom) {
        Polynomial polynomial = atom.polynomial();
        if (!polynomial
                .minus(Polynomial.of(polynomial.constantTerm()))
                .content()
                .gcd(atom.modulus())
                .equals(BigInteger.ONE)) {
            return Conditions.truth(!atom.truth());
        }
        BigInteger leading = polynomial.leadingInteger();
        Condition monic = leading.gcd(atom.modulus()).equals(BigInteger.ONE)
                ? Conditions.about(atom, polynomial.times(leading.modInverse(atom.modulus())))
                : atom;
        return atom.modulus().equals(BigInteger.TWO) && !atom.truth()
                ? Conditions.divides(BigInteger.TWO, polynomial.plus(Polynomial.ONE))
                : monic;
    }

    /** Replaces each non-linear atom in one variable by linear ones, since between two roots it keeps its truth. */
    public static Condition linearised(Condition condition, Algebra algebra) {
        return Conditions.mapAtoms(
                condition,
                atom -> atom instanceof Condition.Sign sign
                                && sign.polynomial().totalDegree() > 1
                                && sign.polynomial().variables().cardinality() == 1
                        ? linearised(sign, algebra)
                        : atom);
    }

    private static Condition linearised(Condition.Sign atom, Algebra algebra) {
        // From each of these integers to the next, and before the first, the sign stays the same.
        TreeSet<BigInteger> starts = new TreeSet<>();
        for (RealNumber root : algebra.roots(atom.polynomial())) {
            IntStream.range(0, 3)
                    .forEach(offset -> starts.add(root.below(0).floor().add(BigInteger.valueOf(offset))));
        }
        Polynomial variable = Polynomial.variable(atom.polynomial().mainVariable());
        Predicate<BigInteger> holds = value ->
                atom.relation().accepts(Univariate.of(atom.polynomial()).signAt(Rational.of(value)));
        boolean before =
                holds.test(starts.isEmpty() ? BigInteger.ZERO : starts.first().subtract(BigInteger.ONE));
        Condition result = Conditions.truth(before);
        for (BigInteger start : starts) {
            if (holds.test(start) != before) {
                before = !before;
                Condition from = Conditions.sign(variable.minus(Polynomial.of(start)), Relation.AT_LEAST);
                result = before ? Conditions.or(result, from) : Conditions.and(result, Conditions.not(from));
            }
        }
        return result;
    }

    /** Names the remainder where a conjunction rules out all others: neither 0 nor 1 modulo 3 is 2. */
    public static Condition withRemaindersMerged(Condition whole) {
        Condition condition = Conditions.mapOperands(whole, IntegerAtoms::withRemaindersMerged);
        boolean conjunction = condition instanceof Condition.All;
        if (condition.operands().size() < 2) {
            return condition;
        }
        Map<Map.Entry<BigInteger, Polynomial>, List<Condition.Divides>> groups = new LinkedHashMap<>();
        List<Condition> operands = new ArrayList<>(condition.operands());
        for (Condition operand : operands) {
            if (operand instanceof Condition.Divides test && test.truth() != conjunction) {
                groups.computeIfAbsent(
                                Map.entry(
                                        test.modulus(),
                                        test.polynomial()
                                                .minus(Polynomial.of(
                                                        test.polynomial().constantTerm()))),
                                key -> new ArrayList<>())
                        .add(test);
            }
        }
        groups.forEach((key, tests) -> {
            if (key.getKey().equals(BigInteger.valueOf(tests.size() + 1L))) {
                operands.removeAll(tests);
                Set<BigInteger> taken = tests.stream()
                        .map(test -> test.polynomial().constantTerm())
                        .collect(Collectors.toSet());
                BigInteger left = Stream.iterate(BigInteger.ZERO, BigInteger.ONE::add)
                        .filter(each -> !taken.contains(each))
                        .findFirst()
                        .orElseThrow();
                operands.add(
                        new Condition.Divides(key.getKey(), key.getValue().plus(Polynomial.of(left)), conjunction));
            }
        });
        return Conditions.join(conjunction, operands);
    }
}
