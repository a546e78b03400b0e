package dev.lacuna.internal.language.mixed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The smallest values and ground terms of each sort. */
final class Universe {
    private static final int MAX_VALUES = 9;
    private static final int MAX_ROUNDS = 6;
    private static final int VALUES_AMONG_TERMS = 4;
    private static final int CALLS_PER_OPERATION = 3;

    private final Vocabulary vocabulary;
    private final Predicate<Tree> isValue;
    private final Random random;
    private final Map<String, Set<Tree>> values = new HashMap<>();
    private final Set<String> unfinished = new HashSet<>();
    private final Set<String> finished = new HashSet<>();
    private final Map<String, Sample<Tree>> terms = new HashMap<>();

    Universe(Vocabulary vocabulary, Predicate<Tree> isValue, long seed) {
        this.vocabulary = vocabulary;
        this.isValue = isValue;
        this.random = new Random(seed);
    }

    /** A guard between constructors may ask while they are being listed, and then gets those found so far. */
    Sample<Tree> values(String sort) {
        if (values.isEmpty()) {
            list();
        }
        return new Sample<>(List.copyOf(values.getOrDefault(sort, Set.of())), finished.contains(sort));
    }

    private void list() {
        vocabulary.sorts.forEach(sort -> values.put(sort, new LinkedHashSet<>()));
        for (String sort : vocabulary.sorts) {
            if (sort.equals(Vocabulary.INT)) {
                LongStream.of(0, 1, -1, 2, 3, -2, 4, -3).forEach(number -> add(Tree.number(number)));
            } else if (vocabulary.isOpaque(sort)) {
                IntStream.of(1, 2, 3).forEach(index -> add(Tree.of(sort + "#" + index)));
            } else {
                continue;
            }
            vocabulary.sorts.stream()
                    .filter(upper -> vocabulary.isBelow(sort, upper))
                    .forEach(unfinished::add);
        }
        for (int round = 1; round <= MAX_ROUNDS; round++) {
            for (Vocabulary.Profile profile : vocabulary.profiles) {
                if (profile.isConstructor() && grow(profile) && round == MAX_ROUNDS) {
                    unfinished.addAll(vocabulary.sorts);
                }
            }
        }
        vocabulary.sorts.stream()
                .filter(sort -> isFinished(sort, new HashSet<>()))
                .forEach(finished::add);
    }

    private boolean isFinished(String sort, Set<String> seen) {
        return !seen.add(sort)
                || (!unfinished.contains(sort)
                        && vocabulary.constructors(sort).stream()
                                .flatMap(profile -> profile.arguments().stream())
                                .allMatch(part -> isFinished(part, seen)));
    }

    private boolean grow(Vocabulary.Profile constructor) {
        if (values(constructor.result()).items().size() == MAX_VALUES && unfinished.contains(constructor.result())) {
            return false;
        }
        boolean grown = false;
        for (List<Tree> arguments : tuples(constructor.arguments(), this::values, MAX_VALUES * MAX_VALUES)
                .items()) {
            Tree term = vocabulary.join(constructor.name(), arguments);
            try {
                grown |= isValue.test(term) && add(term);
            } catch (DontKnow unknown) {
                vocabulary.sorts.stream()
                        .filter(sort -> vocabulary.top(sort).equals(vocabulary.top(constructor.result())))
                        .forEach(unfinished::add);
            }
        }
        return grown;
    }

    private boolean add(Tree value) {
        String least = vocabulary.sortOf(value);
        boolean added = false;
        for (Map.Entry<String, Set<Tree>> entry : values.entrySet()) {
            if (vocabulary.isBelow(least, entry.getKey()) && !entry.getValue().contains(value)) {
                if (entry.getValue().size() < MAX_VALUES) {
                    added |= entry.getValue().add(value);
                } else {
                    unfinished.add(entry.getKey());
                }
            }
        }
        return added;
    }

    /** Values, and terms that are stuck or reducible. */
    Sample<Tree> terms(String sort) {
        return terms.computeIfAbsent(sort, key -> {
            Set<Tree> found = new LinkedHashSet<>(
                    values(sort).items().stream().limit(VALUES_AMONG_TERMS).toList());
            for (Vocabulary.Profile profile : vocabulary.profiles) {
                if (!profile.keyword().isEmpty() && vocabulary.isBelow(profile.result(), sort)) {
                    tuples(profile.arguments(), this::values, CALLS_PER_OPERATION)
                            .items()
                            .forEach(arguments -> found.add(vocabulary.join(profile.name(), arguments)));
                }
            }
            return new Sample<>(List.copyOf(found), false);
        });
    }

    /** All tuples, or if there are too many a random choice that favours the first members. */
    Sample<List<Tree>> tuples(List<String> sorts, Function<String, Sample<Tree>> members, int most) {
        List<Sample<Tree>> columns = sorts.stream().map(members).toList();
        long count = columns.stream()
                .mapToLong(column -> column.items().size())
                .reduce(1, (product, next) -> product * next);
        Set<List<Tree>> tuples = new LinkedHashSet<>();
        for (int i = 0; i < Math.min(count, most); i++) {
            List<Tree> tuple = new ArrayList<>();
            int rest = i;
            for (Sample<Tree> column : columns) {
                int size = column.items().size();
                tuple.add(column.items()
                        .get(count <= most ? rest % size : random.nextInt(Math.min(size, 1 + (i + 1) / 2))));
                rest /= size;
            }
            tuples.add(tuple);
        }
        return new Sample<>(
                List.copyOf(tuples), count <= most && columns.stream().allMatch(Sample::isAll));
    }

    Sample<Map<Tree, Tree>> assignments(List<Tree> variables, Function<String, Sample<Tree>> members, int most) {
        Sample<List<Tree>> tuples = tuples(variables.stream().map(Tree::sort).toList(), members, most);
        List<Map<Tree, Tree>> assignments = new ArrayList<>();
        for (List<Tree> tuple : tuples.items()) {
            Map<Tree, Tree> assignment = new LinkedHashMap<>();
            variables.forEach(variable -> assignment.put(variable, tuple.get(assignment.size())));
            assignments.add(assignment);
        }
        return new Sample<>(assignments, tuples.isAll());
    }
}
