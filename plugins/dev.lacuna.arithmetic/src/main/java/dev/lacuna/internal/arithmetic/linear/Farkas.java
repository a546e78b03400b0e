package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Certifies that linear constraints have no common solution, by multiples of them whose sum is false (Farkas's lemma).
 * It is Fourier–Motzkin elimination in which each row remembers the combination that it is.
 */
public final class Farkas {
    /** The polynomial is less than zero, at most zero, or equal to it. */
    public record Constraint(Polynomial polynomial, Relation relation) {}

    private record Row(Polynomial polynomial, boolean strict, Map<Integer, BigInteger> multipliers) {
        boolean isFalse() {
            return polynomial.isConstant() && polynomial.constantTerm().signum() >= (strict ? 0 : 1);
        }
    }

    private Farkas() {}

    /** The multipliers by the index of their constraint, or nothing if there is a solution. Only an equation's can be negative. */
    public static Optional<Map<Integer, BigInteger>> multipliers(List<Constraint> constraints, Budget budget) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < constraints.size(); i++) {
            Constraint constraint = constraints.get(i);
            rows.add(new Row(
                    constraint.polynomial(), constraint.relation() == Relation.LESS, Map.of(i, BigInteger.ONE)));
            if (constraint.relation() == Relation.EQUAL) {
                rows.add(new Row(constraint.polynomial().negate(), false, Map.of(i, BigInteger.ONE.negate())));
            }
        }
        while (rows.stream().noneMatch(Row::isFalse) && !rows.isEmpty()) {
            rows = withoutMainVariable(
                    rows.stream().filter(row -> !row.polynomial().isConstant()).toList(), budget);
        }
        return rows.stream().filter(Row::isFalse).map(Row::multipliers).min(Comparator.comparingInt(Map::size));
    }

    private static List<Row> withoutMainVariable(List<Row> rows, Budget budget) {
        int variable = rows.stream()
                .mapToInt(row -> row.polynomial().mainVariable())
                .max()
                .orElse(0);
        Function<Row, BigInteger> slope =
                row -> row.polynomial().coefficient(variable, 1).constantTerm();
        Map<List<Object>, Row> next = new LinkedHashMap<>();
        Consumer<Row> add = row -> next.putIfAbsent(List.of(row.polynomial(), row.strict()), row);
        for (Row first : rows) {
            budget.spend(rows.size());
            if (slope.apply(first).signum() == 0) {
                add.accept(first);
            } else if (slope.apply(first).signum() > 0) {
                rows.stream()
                        .filter(second -> slope.apply(second).signum() < 0)
                        .forEach(second ->
                                add.accept(sum(first, slope.apply(second).negate(), second, slope.apply(first))));
            }
        }
        return List.copyOf(next.values());
    }

    private static Row sum(Row first, BigInteger firstTimes, Row second, BigInteger secondTimes) {
        Map<Integer, BigInteger> multipliers = new TreeMap<>();
        first.multipliers().forEach((index, own) -> multipliers.put(index, own.multiply(firstTimes)));
        second.multipliers()
                .forEach((index, own) -> multipliers.merge(index, own.multiply(secondTimes), BigInteger::add));
        multipliers.values().removeIf(multiplier -> multiplier.signum() == 0);
        BigInteger common = multipliers.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        multipliers.replaceAll((index, multiplier) -> multiplier.divide(common));
        return new Row(
                first.polynomial()
                        .times(firstTimes)
                        .plus(second.polynomial().times(secondTimes))
                        .over(common),
                first.strict() || second.strict(),
                multipliers);
    }
}
