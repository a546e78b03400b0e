package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnitPropagationTest {
    private static final List<int[]> SQUARE =
            List.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});

    private static void refute(List<int[]> clauses, List<List<Integer>> learned) {
        UnitPropagation.refute(
                clauses.stream().map(int[]::clone).toList(),
                learned,
                Spec.naturals("").context());
    }

    @Test
    void learnedClausesLeadToAConflict() {
        refute(SQUARE, List.of(List.of(2, 2)));
        refute(SQUARE, List.of(List.of(-2)));
        refute(List.of(new int[0]), List.of());
        assertRejected("not refuted", () -> refute(SQUARE, List.of()));
    }

    @Test
    void aClauseMustFollowAndHaveKnownLiterals() {
        assertRejected("does not follow", () -> refute(SQUARE.subList(0, 3), List.of(List.of(-1))));
        for (int literal : new int[] {0, 3, -3}) {
            assertRejected("does not follow", () -> refute(SQUARE, List.of(List.of(1, literal))));
        }
    }

    @Test
    void theDecisionTreeOfAFormulaIsAcceptedJustIfNoAssignmentSatisfiesIt() {
        List<List<Integer>> tree = new ArrayList<>();
        for (int depth = 4; depth > 0; depth--) {
            for (int signs = 0; signs < 1 << depth; signs++) {
                int chosen = signs;
                tree.add(IntStream.range(0, depth)
                        .mapToObj(i -> ((chosen >> i) & 1) == 0 ? i + 1 : -i - 1)
                        .toList());
            }
        }
        Random random = new Random(1);
        Set<Boolean> outcomes = new HashSet<>();
        for (int run = 0; run < 100 * Spec.SEEDS; run++) {
            List<int[]> clauses = new ArrayList<>(List.of(new int[] {1, 2, 3, 4, 5}));
            IntStream.range(0, 22)
                    .forEach(i -> clauses.add(random.ints(1, 6)
                            .distinct()
                            .limit(3)
                            .map(variable -> random.nextBoolean() ? variable : -variable)
                            .toArray()));
            boolean satisfiable = IntStream.range(0, 32)
                    .anyMatch(bits -> clauses.stream()
                            .allMatch(clause -> IntStream.of(clause)
                                    .anyMatch(literal ->
                                            (((bits >> (Math.abs(literal) - 1)) & 1) == 1) == (literal > 0))));
            if (satisfiable) {
                assertThrows(Rejected.class, () -> refute(clauses, tree));
            } else {
                refute(clauses, tree);
            }
            outcomes.add(satisfiable);
        }
        assertEquals(2, outcomes.size());
    }
}
