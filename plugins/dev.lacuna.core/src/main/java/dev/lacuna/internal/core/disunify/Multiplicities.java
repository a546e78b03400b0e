package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The minimal solutions in natural numbers of one homogeneous linear equation, and the sets of them that leave no unknown at zero. */
final class Multiplicities {
    private final List<Integer> weights;
    private final BitSet single;
    private final Budget budget;
    private final List<List<Integer>> basis = new ArrayList<>();

    /** The unknowns in {@code single} must come to exactly 1. */
    Multiplicities(List<Integer> weights, BitSet single, Budget budget) {
        this.weights = weights;
        this.single = single;
        this.budget = budget;
        extend(new ArrayList<>(), 0);
    }

    /** In lexicographic order, so that a smaller solution is found before any that includes it. No unknown exceeds the largest weight (Huet, 1978). */
    private void extend(List<Integer> prefix, int sum) {
        budget.spend(1L + basis.size());
        int index = prefix.size();
        if (basis.stream()
                .anyMatch(known -> IntStream.range(0, known.size())
                        .allMatch(i -> known.get(i) <= (i < index ? prefix.get(i) : 0)))) {
            return;
        } else if (index == weights.size()) {
            if (sum == 0 && prefix.stream().anyMatch(count -> count > 0)) {
                basis.add(List.copyOf(prefix));
            }
            return;
        }
        int most =
                single.get(index) ? 1 : (weights.get(index) > 0 ? -Collections.min(weights) : Collections.max(weights));
        for (int count = 0; count <= most; count++) {
            prefix.add(count);
            extend(prefix, sum + count * weights.get(index));
            prefix.remove(index);
        }
    }

    /** Offers each such set, until the test accepts one. */
    boolean anyCover(Predicate<List<List<Integer>>> test) {
        return choose(0, List.of(), test);
    }

    private boolean choose(int index, List<List<Integer>> chosen, Predicate<List<List<Integer>>> test) {
        budget.spend(weights.size());
        for (int column = 0; column < weights.size(); column++) {
            int unknown = column;
            int total =
                    chosen.stream().mapToInt(solution -> solution.get(unknown)).sum();
            if ((total > 1 && single.get(column))
                    || (total == 0
                            && basis.subList(index, basis.size()).stream()
                                    .allMatch(solution -> solution.get(unknown) == 0))) {
                return false;
            }
        }
        return index == basis.size()
                ? test.test(chosen)
                : (choose(index + 1, chosen, test)
                        || choose(
                                index + 1,
                                Stream.concat(chosen.stream(), Stream.of(basis.get(index)))
                                        .toList(),
                                test));
    }
}
