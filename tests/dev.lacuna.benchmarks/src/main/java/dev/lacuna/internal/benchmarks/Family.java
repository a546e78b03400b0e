package dev.lacuna.internal.benchmarks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems of growing size. */
enum Family {
    /** So many constants, with a rule for each equal pair. */
    DIAGONAL,
    /** So many Boolean arguments, with a rule for each being true and one for none. */
    FLAGS,
    /** One more argument than there are constants, with a rule for any two being the same. */
    PIGEONS,
    /** So many Boolean arguments, and five times as many random rules that each fix three. */
    SAT,
    /** So many pairs of Boolean arguments, with all first halves in front (Thiemann and Yamada, 2024). */
    PAIRS,
    /** A rule for each numeral below the size, and one for the rest. */
    DEEP,
    /** So many everyday operations on lists and numbers, every tenth with a gap. */
    WIDE;

    private static final Map<String, List<String>> BOOLEANS = constants(Stream.of("T", "F"));
    private static final Map<String, List<String>> NATURALS = new TreeMap<>(Map.of("Z", List.of(), "S", List.of("N")));

    Problem of(int size) {
        return switch (this) {
            case DIAGONAL -> overOneSort(enumeration(size), upTo(size).map(i -> List.of("C" + i, "C" + i)));
            case FLAGS ->
                overOneSort(
                        BOOLEANS,
                        Stream.concat(
                                upTo(size).map(i -> row(size, Map.of(i, "T"))),
                                Stream.of(Collections.nCopies(size, "F"))));
            case PIGEONS ->
                overOneSort(
                        enumeration(size),
                        upTo(size + 1)
                                .flatMap(second -> upTo(second)
                                        .flatMap(first -> upTo(size)
                                                .map(hole -> row(
                                                        size + 1, Map.of(first, "C" + hole, second, "C" + hole))))));
            case SAT -> clauses(size);
            case PAIRS ->
                overOneSort(
                        BOOLEANS,
                        Stream.concat(
                                upTo(size)
                                        .flatMap(i -> Stream.of("T", "F")
                                                .map(value -> row(2 * size, Map.of(i, "T", size + i, value)))),
                                Stream.of(row(2 * size, upTo(size).collect(Collectors.toMap(i -> i, i -> "F"))))));
            case DEEP ->
                overOneSort(
                        NATURALS,
                        upTo(size + 1).map(i -> List.of("S(".repeat(i) + (i < size ? "Z" : "_") + ")".repeat(i))));
            case WIDE -> everyday(size);
        };
    }

    private static Stream<Integer> upTo(int end) {
        return IntStream.range(0, end).boxed();
    }

    private static Map<String, List<String>> constants(Stream<String> names) {
        Map<String, List<String>> constants = new LinkedHashMap<>();
        names.forEach(name -> constants.put(name, List.of()));
        return constants;
    }

    private static Map<String, List<String>> enumeration(int size) {
        return constants(upTo(size).map(i -> "C" + i));
    }

    private static List<String> row(int width, Map<Integer, String> fixed) {
        return upTo(width).map(i -> fixed.getOrDefault(i, "_")).toList();
    }

    private static Problem overOneSort(Map<String, List<String>> constructors, Stream<List<String>> rows) {
        List<List<String>> all = rows.toList();
        return new Problem(
                Map.of("N", constructors),
                List.of(new Problem.Operation(Collections.nCopies(all.get(0).size(), "N"), all)));
    }

    private static Problem clauses(int size) {
        Random random = new Random(size);
        return overOneSort(
                BOOLEANS,
                upTo(5 * size)
                        .map(clause -> row(
                                size,
                                random.ints(0, size).distinct().limit(3).boxed().toList().stream()
                                        .collect(Collectors.toMap(i -> i, i -> random.nextBoolean() ? "T" : "F")))));
    }

    private static Problem everyday(int size) {
        List<List<String>> rows = List.of(
                List.of("Nil", "_"),
                List.of("Cons(_, Nil)", "Z"),
                List.of("Cons(_, Cons(_, _))", "Z"),
                List.of("Cons(Z, _)", "S(_)"),
                List.of("Cons(S(_), _)", "S(_)"));
        Map<String, Map<String, List<String>>> sorts = new LinkedHashMap<>(Map.of("N", NATURALS));
        sorts.put("L", new TreeMap<>(Map.of("Nil", List.of(), "Cons", List.of("N", "L"))));
        return new Problem(
                sorts,
                upTo(size)
                        .map(i -> new Problem.Operation(
                                List.of("L", "N"), rows.subList(0, rows.size() - (i % 10 == 0 ? 1 : 0))))
                        .toList());
    }
}
