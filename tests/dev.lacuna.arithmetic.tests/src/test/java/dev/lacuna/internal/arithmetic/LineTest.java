package dev.lacuna.internal.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.strategy.ByLine;
import dev.lacuna.internal.arithmetic.strategy.Reals;
import dev.lacuna.internal.arithmetic.strategy.Strategy;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long conditions in one variable, against evaluation on a grid that meets every cell. */
class LineTest {
    private static final int ATOMS = 40;

    /** The general strategy has no budget, so an answer can only come from the line. */
    private static Strategy byLineAlone(boolean integers, long steps) {
        return new ByLine(new Reals(new Algebra(Budget.ofSteps(0))), integers, Budget.ofSteps(steps));
    }

    private static Condition compared(int factor, int offset, Relation relation) {
        return Conditions.sign(
                Polynomial.variable(0)
                        .times(Polynomial.of(factor), Budget.ofSteps(100))
                        .plus(Polynomial.of(offset)),
                relation);
    }

    private static Condition condition(Samples samples, int atoms) {
        if (atoms == 1) {
            return compared(
                    List.of(-2, -1, 1, 2).get(samples.below(4)),
                    samples.below(41) - 20,
                    List.of(Relation.LESS, Relation.AT_MOST, Relation.EQUAL, Relation.UNEQUAL)
                            .get(samples.below(4)));
        }
        int left = 1 + samples.below(atoms - 1);
        return Conditions.join(
                samples.below(2) == 0, List.of(condition(samples, left), condition(samples, atoms - left)));
    }

    @Test
    void agreesWithEvaluation() {
        Set<Boolean> seen = new HashSet<>();
        Samples.forSeeds(120, samples -> {
            boolean integers = samples.below(2) == 0;
            Condition condition = condition(samples, ATOMS);
            if (Conditions.size(condition) < ATOMS - 10) {
                return;
            }
            Strategy strategy = byLineAlone(integers, 10_000);
            Condition simpler = strategy.simplify(condition);
            boolean satisfiable = false;
            for (int quarter = -84; quarter <= 84; quarter += integers ? 4 : 1) {
                List<Rational> point = List.of(Rational.of(quarter, 4));
                boolean holds = samples.holds(condition, point);
                assertEquals(holds, samples.holds(simpler, point), () -> point + " for " + condition);
                satisfiable |= holds;
            }
            Optional<List<RealNumber>> solution = strategy.solution(condition, List.of(0));
            assertEquals(
                    List.of(satisfiable, satisfiable),
                    List.of(strategy.isSatisfiable(condition), solution.isPresent()),
                    condition::toString);
            solution.ifPresent(point -> assertTrue(
                    samples.holds(condition, point) && (!integers || ((Rational) point.get(0)).isInteger()),
                    condition::toString));
            seen.add(satisfiable);
        });
        assertEquals(2, seen.size());
    }

    @Test
    void aTableOfLiteralsLeavesTwoIntervals() {
        Condition unlisted = Conditions.join(
                true,
                IntStream.range(0, 5_000)
                        .mapToObj(i -> compared(1, -i, Relation.UNEQUAL))
                        .toList());
        Strategy strategy = byLineAlone(true, 20_000);
        assertEquals(2, Conditions.size(strategy.simplify(unlisted)));
        assertEquals(Optional.of(List.of(Rational.of(-1))), strategy.solution(unlisted, List.of(0)));
    }
}
