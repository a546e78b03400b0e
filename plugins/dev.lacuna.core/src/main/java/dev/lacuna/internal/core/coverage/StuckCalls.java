package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the operations whose calls can be normal forms. */
public final class StuckCalls {
    private StuckCalls() {}

    /** The alphabet of all normal forms. It has the operations with a gap, and those that can have a stuck call as an argument. */
    public static Alphabet alphabet(Theory theory, Predicate<Profile> isCovered) {
        Set<Profile> stuck =
                theory.operations().stream().filter(isCovered.negate()).collect(Collectors.toSet());
        List<Profile> all = theory.operationsAndBuiltIns();
        // Arithmetic gets stuck on the values that a spec adds to the numbers.
        all.stream()
                .filter(profile -> profile.role() == Profile.Role.BUILT_IN
                        && !theory.system()
                                .numbers()
                                .isPlain(profile.arguments().get(0)))
                .forEach(stuck::add);
        Alphabet alphabet;
        do {
            alphabet = theory.values().alphabet().withOperations(stuck);
        } while (stuck.addAll(takingStuckCalls(all, alphabet)));
        return alphabet;
    }

    private static List<Profile> takingStuckCalls(List<Profile> operations, Alphabet alphabet) {
        Map<Sort, Boolean> onlyValues = new HashMap<>();
        return operations.stream()
                .filter(operation -> !operation.arguments().stream()
                        .allMatch(sort -> onlyValues.computeIfAbsent(sort, alphabet::hasOnlyValues)))
                .toList();
    }
}
