package dev.lacuna.internal.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.strategy.Integers;
import dev.lacuna.internal.arithmetic.strategy.Reals;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Integer arithmetic against enumeration. */
class PresburgerTest {
    private static final int RANGE = 120;

    private static Integers integers() {
        Algebra algebra = new Algebra(Budget.ofSteps(20_000_000));
        return new Integers(algebra, new Reals(algebra));
    }

    /** The bounds that small coefficients give lie well within the range, and beyond them all is periodic. */
    private static boolean byEnumeration(Condition condition) {
        if (condition instanceof Condition.Quantified block) {
            return block.universal()
                    != IntStream.rangeClosed(-RANGE, RANGE)
                            .anyMatch(value -> block.universal()
                                    != byEnumeration(Conditions.substitute(
                                            block.body(),
                                            block.variables().get(0),
                                            Rational.of(value),
                                            Budget.unlimited())));
        }
        return condition instanceof Condition.All
                ? condition.operands().stream().allMatch(PresburgerTest::byEnumeration)
                : condition.operands().stream().anyMatch(PresburgerTest::byEnumeration);
    }

    @Test
    void eliminationAgreesWithEnumeration() {
        Set<Boolean> seen = new HashSet<>();
        Samples.forSeeds(200, samples -> {
            Condition condition = samples.quantified(2, 1, 1, 2 + samples.below(4), true);
            Condition answer = integers().eliminate(condition);
            Condition simpler = integers().simplify(answer);
            Stream.generate(() -> samples.point(2, true)).limit(10).forEach(point -> {
                boolean expected = byEnumeration(samples.at(condition, point));
                seen.add(expected);
                assertEquals(
                        List.of(expected, expected),
                        List.of(samples.holds(answer, point), samples.holds(simpler, point)),
                        () -> point + " for " + condition);
            });
        });
        assertEquals(2, seen.size());
    }

    @Test
    void solutionsSatisfyAndNoneIsMissed() {
        int[] decided = new int[2];
        Samples.forSeeds(200, samples -> {
            Condition condition = samples.body(2, 1 + samples.below(2), 2 + samples.below(4), true);
            try {
                Optional<List<RealNumber>> solution = integers().solution(condition, List.of(0, 1));
                solution.ifPresent(
                        point -> assertTrue(samples.holds(condition, point), () -> point + " for " + condition));
                assertTrue(
                        solution.isPresent()
                                || Stream.generate(() -> samples.point(2, true))
                                        .limit(200)
                                        .noneMatch(point -> samples.holds(condition, point)),
                        condition::toString);
                decided[solution.isPresent() ? 1 : 0]++;
            } catch (GaveUp gaveUp) {
                assertFalse(Conditions.isLinear(condition), condition::toString);
            }
        });
        assertTrue(decided[0] > 10 && decided[1] > 100, Arrays.toString(decided));
    }
}
