package dev.lacuna.internal.arithmetic.tables;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.Resultants;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.arithmetic.simplify.Knowledge;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hörmander's method (1983). A sign table lists, from left to right, the roots of some polynomials and the intervals between
 * them, with the sign of each polynomial on each; {@code exists x} holds if the body does in some row.
 *
 * <p>The table of {@code p, q...} follows from that of {@code p', q...} and the remainders of {@code p} by these. At a root of
 * a divisor, {@code p} has its remainder's sign; and between two such roots it is monotone, so its signs at the ends tell
 * whether it has a root of its own. The degrees fall until only coefficients are left. Where the sign of one is not known,
 * each is tried, and those cases make up the answer.
 */
public final class SignTables {
    private final int variable;
    private final Algebra algebra;

    /** What to make of a table, in a case in which so much is known. Rows alternate between intervals and points. */
    @FunctionalInterface
    private interface Then extends BiFunction<List<Map<Polynomial, Integer>>, Knowledge, Condition> {}

    private SignTables(int variable, Algebra algebra) {
        this.variable = variable;
        this.algebra = algebra;
    }

    public static Blocks method(Algebra algebra) {
        return new Blocks(
                new WhiteBox(algebra)::simplify,
                (variable, body) -> new SignTables(variable, algebra).eliminate(body),
                algebra.budget());
    }

    private Condition eliminate(Condition body) {
        return table(
                Conditions.atoms(body).map(Conditions::polynomial).distinct().toList(),
                Knowledge.NONE,
                (rows, known) -> Conditions.truth(rows.stream()
                        .anyMatch(row -> Conditions.holds(
                                body,
                                atom -> ((Condition.Sign) atom)
                                        .relation()
                                        .accepts(sign(row, Conditions.polynomial(atom)))))));
    }

    private static int sign(Map<Polynomial, Integer> row, Polynomial polynomial) {
        return Objects.requireNonNull(row.get(polynomial));
    }

    private Condition table(List<Polynomial> polynomials, Knowledge known, Then then) {
        return settle(polynomials, new LinkedHashMap<>(), known, then);
    }

    /** A polynomial without its vanishing terms, and the sign of its leading coefficient. */
    private record Settled(Polynomial polynomial, int leading) {}

    /** Splits into cases until each polynomial has a leading coefficient of a known sign, or is zero. */
    private Condition settle(List<Polynomial> polynomials, Map<Polynomial, Settled> done, Knowledge known, Then then) {
        Optional<Polynomial> next = polynomials.stream()
                .filter(polynomial -> !done.containsKey(polynomial))
                .findFirst();
        if (next.isPresent()) {
            return leading(next.get(), known, (settled, more) -> {
                Map<Polynomial, Settled> longer = new LinkedHashMap<>(done);
                longer.put(next.get(), settled);
                return settle(polynomials, longer, more, then);
            });
        }
        List<Settled> varying = done.values().stream()
                .filter(settled -> settled.polynomial().degree(variable) > 0)
                .distinct()
                .toList();
        return reduce(
                varying,
                known,
                (rows, more) -> then.apply(
                        rows.stream()
                                .map(row -> {
                                    algebra.budget().spend(done.size());
                                    Map<Polynomial, Integer> signs = new HashMap<>();
                                    done.forEach((original, settled) -> signs.put(
                                            original, row.getOrDefault(settled.polynomial(), settled.leading())));
                                    return signs;
                                })
                                .toList(),
                        more));
    }

    private Condition leading(Polynomial polynomial, Knowledge known, BiFunction<Settled, Knowledge, Condition> then) {
        List<Polynomial> parts = polynomial.coefficients(variable);
        return cases(
                List.copyOf(algebra.factors(parts.get(parts.size() - 1)).entrySet()),
                parts.get(parts.size() - 1).leadingInteger().signum(),
                known,
                (sign, more) -> sign != 0 || parts.size() == 1
                        ? then.apply(new Settled(polynomial, sign), more)
                        : leading(Polynomial.of(variable, parts.subList(0, parts.size() - 1)), more, then));
    }

    /** One case for each sign that the product of the factors and {@code sign} can have. */
    private Condition cases(
            List<Map.Entry<Polynomial, Integer>> factors,
            int sign,
            Knowledge known,
            BiFunction<Integer, Knowledge, Condition> then) {
        if (factors.isEmpty() || sign == 0) {
            return then.apply(sign, known);
        }
        Polynomial factor = factors.get(0).getKey();
        Relation possible = known.signOf(factor, algebra.budget());
        return Conditions.or(IntStream.of(-1, 0, 1)
                .filter(possible::accepts)
                .mapToObj(own -> {
                    Condition assumed =
                            possible.isOneSign() ? Conditions.TRUE : Conditions.sign(factor, Relation.ofSign(own));
                    int product = sign * (factors.get(0).getValue() % 2 == 0 ? own * own : own);
                    return Conditions.and(
                            assumed,
                            cases(
                                    factors.subList(1, factors.size()),
                                    product,
                                    known.with(assumed, algebra.budget()),
                                    then));
                })
                .toList());
    }

    private Condition reduce(List<Settled> varying, Knowledge known, Then then) {
        if (varying.isEmpty()) {
            return then.apply(List.of(Map.of()), known);
        }
        Settled top = Collections.max(
                varying, Comparator.comparingInt(settled -> settled.polynomial().degree(variable)));
        Polynomial slope = reduced(top.polynomial().derivative(variable));
        Map<Polynomial, Polynomial> remainders = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(slope),
                        varying.stream().filter(other -> !other.equals(top)).map(Settled::polynomial))
                .forEach(divisor -> remainders.put(divisor, remainder(top.polynomial(), divisor)));
        List<Polynomial> smaller = Stream.concat(remainders.keySet().stream(), remainders.values().stream())
                .distinct()
                .toList();
        return table(smaller, known, (rows, more) -> then.apply(with(top, remainders, rows), more));
    }

    private static Polynomial reduced(Polynomial polynomial) {
        return polynomial.isZero() ? polynomial : polynomial.over(polynomial.content());
    }

    /** Scaled by an even power of the divisor's leading coefficient, so that it keeps the dividend's sign. */
    private Polynomial remainder(Polynomial dividend, Polynomial divisor) {
        Polynomial rest = Resultants.pseudoRemainder(dividend, divisor, variable, algebra.budget());
        int degree = divisor.degree(variable);
        return reduced(
                (dividend.degree(variable) - degree) % 2 == 0
                        ? rest.times(divisor.coefficient(variable, degree), algebra.budget())
                        : rest);
    }

    /** The table of the divisors and {@code top}, from that of the divisors and the remainders. */
    private List<Map<Polynomial, Integer>> with(
            Settled top, Map<Polynomial, Polynomial> remainders, List<Map<Polynomial, Integer>> rows) {
        List<Map<Polynomial, Integer>> table = new ArrayList<>();
        BiConsumer<Map<Polynomial, Integer>, Integer> add = (row, sign) -> {
            algebra.budget().spend(row.size());
            table.add(new HashMap<>(row));
            table.get(table.size() - 1).put(top.polynomial(), sign);
        };
        int left = top.polynomial().degree(variable) % 2 == 0 ? top.leading() : -top.leading();
        for (int i = 1; i <= rows.size(); i += 2) {
            Optional<Map<Polynomial, Integer>> point = i < rows.size() ? Optional.of(rows.get(i)) : Optional.empty();
            Optional<Integer> right = point.isEmpty()
                    ? Optional.of(top.leading())
                    : remainders.entrySet().stream()
                            .filter(pair -> sign(point.get(), pair.getKey()) == 0)
                            .map(pair -> sign(point.get(), pair.getValue()))
                            .findFirst();
            if (right.isPresent()) {
                Map<Polynomial, Integer> interval = rows.get(i - 1);
                (left * right.get() < 0 ? List.of(left, 0, -left) : List.of(Integer.signum(left + right.get())))
                        .forEach(sign -> add.accept(interval, sign));
                point.ifPresent(row -> add.accept(row, right.get()));
                left = right.get();
            }
        }
        return table;
    }
}
