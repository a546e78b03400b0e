package dev.lacuna.internal.core.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Runs a property over seeds, and makes sure that it saw both verdicts often enough to mean something. */
public final class Tally {
    private Tally() {}

    /** The property asserts what it must, and returns the verdict's word. The counts go to the test log. */
    public static double unknownShare(String title, int seeds, LongFunction<String> property) {
        Map<String, Long> counts = DeepStack.call(() -> RandomSpecs.seeds(seeds)
                .mapToObj(seed -> run(property, seed))
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting())));
        System.out.println(title + ": " + counts);
        assertTrue(
                counts.getOrDefault("yes", 0L) > seeds / 20 && counts.getOrDefault("no", 0L) > seeds / 20,
                counts::toString);
        return counts.getOrDefault("unknown", 0L)
                / (double) RandomSpecs.seeds(seeds).count();
    }

    private static String run(LongFunction<String> property, long seed) {
        try {
            return property.apply(seed);
        } catch (BruteForce.NoAnswer ambiguous) {
            return "no answer by brute force";
        } catch (GaveUp gaveUp) {
            return "unknown";
        }
    }
}
