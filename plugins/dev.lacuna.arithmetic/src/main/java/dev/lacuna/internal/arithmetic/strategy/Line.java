package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A long linear condition in one variable, as the set of cells between its bounds in which it holds. The general methods take
 * quadratic time on a table of thousands of literals, and this takes a sort.
 */
final class Line {
    private static final int MIN_ATOMS = 24;

    private final Budget budget;
    private final int variable;
    private final boolean integers;
    private final List<Rational> bounds;
    /** Cell {@code 2*i + 1} is the bound {@code i}, and the even cells are the open intervals around the bounds. */
    private final BitSet cells;

    private Line(Condition condition, boolean integers, Budget budget) {
        this.budget = budget;
        this.variable = Conditions.highestVariable(condition);
        this.integers = integers;
        this.bounds =
                Conditions.atoms(condition).map(this::bound).sorted().distinct().toList();
        this.cells = where(condition, true);
    }

    /** Nothing if the condition is short, or of another kind. */
    static Optional<Line> of(Condition condition, boolean integers, Budget budget) {
        long size = Conditions.size(condition);
        if (size < MIN_ATOMS
                || !Conditions.isQuantifierFree(condition)
                || Conditions.freeVariables(condition).cardinality() != 1
                || !Conditions.atoms(condition)
                        .allMatch(atom -> atom instanceof Condition.Sign sign
                                && sign.polynomial().totalDegree() == 1)) {
            return Optional.empty();
        }
        budget.spend(size);
        return Optional.of(new Line(condition, integers, budget));
    }

    private Rational bound(Condition atom) {
        budget.tick();
        return new Rational(
                Conditions.polynomial(atom).constantTerm().negate(),
                Conditions.polynomial(atom).leadingInteger());
    }

    private int count() {
        return 2 * bounds.size() + 1;
    }

    private BitSet where(Condition condition, boolean truth) {
        boolean conjunction = condition instanceof Condition.All;
        BitSet decisive = new BitSet();
        for (Condition operand : condition.operands()) {
            if (operand instanceof Condition.Sign atom) {
                int cell = 2 * Collections.binarySearch(bounds, bound(atom)) + 1;
                int[] starts = {0, cell, cell + 1, count()};
                IntStream.of(-1, 0, 1)
                        .filter(sign -> atom.relation().accepts(sign) != conjunction)
                        .forEach(sign -> decisive.set(starts[sign + 1], starts[sign + 2]));
            } else {
                decisive.or(where(operand, !conjunction));
            }
        }
        if (conjunction == truth) {
            decisive.flip(0, count());
        }
        return decisive;
    }

    /** The cell's simplest number, if it has one of the right kind. */
    private Optional<Rational> sample(int cell) {
        budget.tick();
        Rational simplest = cell % 2 == 1
                ? bounds.get(cell / 2)
                : Rational.between(
                        cell == 0 ? Optional.empty() : Optional.of(bounds.get(cell / 2 - 1)),
                        cell == count() - 1 ? Optional.empty() : Optional.of(bounds.get(cell / 2)));
        return Optional.of(simplest).filter(number -> !integers || number.isInteger());
    }

    boolean isSatisfiable() {
        return cells.stream().anyMatch(cell -> sample(cell).isPresent());
    }

    /** Zero for each variable but the condition's own. */
    Optional<List<RealNumber>> solution(List<Integer> variables) {
        return cells.stream()
                .mapToObj(this::sample)
                .flatMap(Optional::stream)
                .min(Rational::compareSimplicity)
                .map(value -> variables.stream()
                        .<RealNumber>map(each -> each == variable ? value : Rational.ZERO)
                        .toList());
    }

    /** The union of its intervals, or the denial of the others, whichever is shorter. */
    Condition simplified() {
        return Stream.of(union(true), Conditions.not(union(false)))
                .min(Comparator.comparingLong(Conditions::size))
                .orElseThrow();
    }

    private Condition union(boolean truth) {
        int[] inhabited = IntStream.range(0, count())
                .filter(cell -> sample(cell).isPresent())
                .toArray();
        List<Condition> runs = new ArrayList<>();
        for (int first = 0, last = 0; first < inhabited.length; first = last + 1, last = first) {
            while (last + 1 < inhabited.length && cells.get(inhabited[last + 1]) == cells.get(inhabited[first])) {
                last++;
            }
            if (cells.get(inhabited[first]) == truth) {
                runs.add(Conditions.and(limit(inhabited[first], -1), limit(inhabited[last], 1)));
            }
        }
        return Conditions.or(runs);
    }

    /** That the variable is not beyond the cell on that side. */
    private Condition limit(int cell, int side) {
        int point = cell % 2 == 1 ? cell : cell + side;
        return point < 0 || point == count()
                ? Conditions.TRUE
                : Conditions.sign(
                        RealNumbers.minimalPolynomial(bounds.get(point / 2), variable),
                        Relation.ofSign(-side).or(point == cell ? Relation.EQUAL : Relation.NEVER));
    }
}
