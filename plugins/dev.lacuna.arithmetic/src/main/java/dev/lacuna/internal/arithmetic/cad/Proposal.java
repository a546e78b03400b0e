package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a short formula in the signs of some polynomials that is true at some samples and false at the others. */
final class Proposal {
    private static final int SEEDS_TRIED = 12;

    /** The signs at one sample. No two rows have the same ones. */
    record Row(List<Integer> signs, boolean truth) {}

    private record Literal(int column, Relation relation, BitSet rows) {}

    private final List<Row> rows;
    private final List<Polynomial> polynomials;
    private final Budget budget;

    private Proposal(List<Row> rows, List<Polynomial> polynomials, Budget budget) {
        this.rows = rows;
        this.polynomials = polynomials;
        this.budget = budget;
    }

    /** The polynomials come simplest first. The result is the shortest of a few disjunctive and conjunctive forms. */
    static Condition separating(List<Row> rows, List<Polynomial> polynomials, Budget budget) {
        Proposal proposal = new Proposal(rows, polynomials, budget);
        List<Integer> all = IntStream.range(0, polynomials.size()).boxed().toList();
        return Stream.of(proposal.needed(all), proposal.needed(proposal.mostTelling(all)))
                .distinct()
                .flatMap(columns ->
                        Stream.of(proposal.cover(columns, true), Conditions.not(proposal.cover(columns, false))))
                .min(Comparator.comparingLong(Conditions::size))
                .orElseThrow();
    }

    /** Leaves out each column that the others can do without, the last first. */
    private List<Integer> needed(List<Integer> columns) {
        List<Integer> kept = new ArrayList<>(columns);
        for (int i = kept.size() - 1; i >= 0; i--) {
            int column = kept.remove(i);
            if (!confused(kept).isEmpty()) {
                kept.add(i, column);
            }
        }
        return kept;
    }

    private List<Integer> mostTelling(List<Integer> columns) {
        List<Integer> chosen = new ArrayList<>();
        for (List<List<Row>> groups = confused(chosen); !groups.isEmpty(); groups = confused(chosen)) {
            List<List<Row>> open = groups;
            List<Long> scores = columns.stream()
                    .map(column -> split(open, column).stream()
                            .mapToLong(Proposal::pairs)
                            .sum())
                    .toList();
            chosen.add(columns.get(scores.indexOf(Collections.min(scores))));
        }
        return chosen.stream().sorted().toList();
    }

    /** The groups of rows that agree in these columns but not in truth. */
    private List<List<Row>> confused(List<Integer> columns) {
        List<List<Row>> groups = pairs(rows) > 0 ? List.of(rows) : List.of();
        for (int i = 0; i < columns.size() && !groups.isEmpty(); i++) {
            groups = split(groups, columns.get(i));
        }
        return groups;
    }

    private List<List<Row>> split(List<List<Row>> groups, int column) {
        List<List<Row>> parts = new ArrayList<>();
        for (List<Row> group : groups) {
            budget.spend(1L + group.size() / 8);
            List<List<Row>> bySign = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            group.forEach(row -> bySign.get(row.signs().get(column) + 1).add(row));
            bySign.stream().filter(part -> pairs(part) > 0).forEach(parts::add);
        }
        return parts;
    }

    private static long pairs(List<Row> group) {
        long trues = 0;
        for (Row row : group) {
            trues += row.truth() ? 1 : 0;
        }
        return trues * (group.size() - trues);
    }

    /** A disjunction of conjunctions that holds in just the rows with that truth. */
    private Condition cover(List<Integer> columns, boolean truth) {
        List<Literal> literals = columns.stream()
                .flatMap(column -> Stream.of(
                                Relation.EQUAL,
                                Relation.LESS,
                                Relation.GREATER,
                                Relation.AT_MOST,
                                Relation.AT_LEAST,
                                Relation.UNEQUAL)
                        .map(relation -> new Literal(
                                column,
                                relation,
                                where(row -> relation.accepts(row.signs().get(column))))))
                .toList();
        BitSet wanted = where(row -> row.truth() == truth);
        BitSet unwanted = where(row -> row.truth() != truth);
        List<List<Literal>> terms = new ArrayList<>();
        for (BitSet open = wanted; !open.isEmpty(); open = outside(wanted, terms)) {
            BitSet uncovered = open;
            terms.add(open.stream()
                    .limit(SEEDS_TRIED)
                    .mapToObj(seed -> term(literals, seed, uncovered, unwanted))
                    .max(Comparator.comparingInt((List<Literal> term) ->
                                    within(uncovered, term).cardinality())
                            .thenComparingInt(term -> -term.size()))
                    .orElseThrow());
        }
        withoutNeedless(terms, others -> outside(wanted, others).isEmpty());
        return Conditions.or(terms.stream()
                .map(term -> Conditions.and(term.stream()
                        .map(literal -> Conditions.sign(polynomials.get(literal.column()), literal.relation()))
                        .toList()))
                .toList());
    }

    /** A conjunction that has the seed and no unwanted row. Each literal is the one that drops most unwanted rows for each wanted one. */
    private List<Literal> term(List<Literal> literals, int seed, BitSet wanted, BitSet unwanted) {
        List<Literal> term = new ArrayList<>();
        while (!within(unwanted, term).isEmpty()) {
            BitSet good = within(wanted, term);
            BitSet bad = within(unwanted, term);
            budget.spend((long) literals.size() * (1 + rows.size() / 512));
            Function<Literal, Rational> merit =
                    literal -> Rational.of(dropped(bad, literal), 1L + (long) dropped(good, literal) * rows.size());
            term.add(literals.stream()
                    .filter(literal -> literal.rows().get(seed))
                    .max(Comparator.comparing(merit))
                    .orElseThrow());
        }
        withoutNeedless(term, others -> within(unwanted, others).isEmpty());
        return term;
    }

    private static int dropped(BitSet among, Literal literal) {
        return among.cardinality() - within(among, List.of(literal)).cardinality();
    }

    private static <T> void withoutNeedless(List<T> items, Predicate<List<T>> suffice) {
        for (int i = items.size() - 1; i >= 0; i--) {
            T item = items.remove(i);
            if (!suffice.test(items)) {
                items.add(i, item);
            }
        }
    }

    private BitSet where(Predicate<Row> test) {
        BitSet found = new BitSet();
        IntStream.range(0, rows.size()).filter(i -> test.test(rows.get(i))).forEach(found::set);
        return found;
    }

    private static BitSet within(BitSet among, List<Literal> term) {
        BitSet left = (BitSet) among.clone();
        term.forEach(literal -> left.and(literal.rows()));
        return left;
    }

    private static BitSet outside(BitSet among, List<List<Literal>> terms) {
        BitSet left = (BitSet) among.clone();
        terms.forEach(term -> left.andNot(within(among, term)));
        return left;
    }
}
