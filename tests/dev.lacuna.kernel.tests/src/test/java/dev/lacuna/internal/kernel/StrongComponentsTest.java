package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
    private static final int NODES = 7;

    @Test
    void theComponentsAreTheNodesThatReachEachOther() {
        Random random = new Random(1);
        List<Integer> nodes = IntStream.range(0, NODES).boxed().toList();
        for (int run = 0; run < 200 * Spec.SEEDS; run++) {
            List<List<Integer>> edges = nodes.stream()
                    .map(node ->
                            random.ints(random.nextInt(3), 0, NODES).boxed().toList())
                    .toList();
            List<Set<Integer>> reach =
                    edges.stream().<Set<Integer>>map(HashSet::new).toList();
            nodes.forEach(via ->
                    reach.stream().filter(from -> from.contains(via)).forEach(from -> from.addAll(reach.get(via))));
            Set<Set<Integer>> expected = nodes.stream()
                    .map(node -> reach.get(node).stream()
                            .filter(other -> reach.get(other).contains(node))
                            .collect(Collectors.toSet()))
                    .filter(component -> !component.isEmpty())
                    .collect(Collectors.toSet());
            List<List<Integer>> found = StrongComponents.cyclic(nodes, edges::get);
            assertEquals(expected, found.stream().map(Set::copyOf).collect(Collectors.toSet()));
            assertEquals(expected.size(), found.size());
        }
    }
}
