package dev.lacuna.internal.language.mixed;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** How often each kind of verdict came out each way, and how often the oracle could judge that. */
final class Tally {
    private final Map<String, Map<String, Counts>> byKind = new TreeMap<>();

    private static final class Counts {
        private int given;
        private int judged;

        @Override
        public String toString() {
            return given + (judged == 0 ? "" : " (" + judged + " judged)");
        }
    }

    private Counts counts(String kind, String verdict) {
        return byKind.computeIfAbsent(kind, key -> new TreeMap<>(Comparator.reverseOrder()))
                .computeIfAbsent(verdict, key -> new Counts());
    }

    void count(String kind, String verdict, boolean judged) {
        counts(kind, verdict).given++;
        counts(kind, verdict).judged += judged ? 1 : 0;
    }

    int judged(String kind, String verdict) {
        return counts(kind, verdict).judged;
    }

    @Override
    public String toString() {
        return byKind.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("\n"));
    }
}
