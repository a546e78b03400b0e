package dev.lacuna.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what keeps a signature from giving each term one least sort. */
public final class SignatureFaults {
    private static final int MAX_TUPLES = 100_000;

    /** Sorts that are below each other: the path starts with the declaration's lower sort and comes back to it. */
    public record Cycle(Subsort declaration, List<Sort> path) {}

    /** A term over variables to which two profiles apply, with no applicable profile below both. */
    public record NoLeastSort(Application term, Profile first, Profile second) {}

    private SignatureFaults() {}

    public static List<Cycle> cycles(Signature signature) {
        SortOrder order = signature.order();
        return signature.subsorts().stream()
                .filter(subsort -> order.isBelow(/* lower= */ subsort.upper(), /* upper= */ subsort.lower()))
                .map(subsort -> new Cycle(subsort, path(subsort, order)))
                .toList();
    }

    private static List<Sort> path(Subsort subsort, SortOrder order) {
        Set<Sort> seen = new HashSet<>();
        Deque<List<Sort>> paths = new ArrayDeque<>(List.of(List.of(subsort.lower(), subsort.upper())));
        while (true) {
            List<Sort> path = paths.remove();
            Sort last = path.get(path.size() - 1);
            if (last.equals(subsort.lower())) {
                return path;
            }
            order.parents(last).stream()
                    .filter(seen::add)
                    .forEach(next -> paths.add(
                            Stream.concat(path.stream(), Stream.of(next)).toList()));
        }
    }

    /** At most one for each symbol. */
    public static List<NoLeastSort> withoutLeastSort(Signature signature) {
        List<NoLeastSort> found = new ArrayList<>();
        for (Symbol symbol : signature.symbols()) {
            if (symbol.profiles().size() > 1) {
                search(symbol, List.of(), symbol.profiles(), signature.order(), new HashSet<>())
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** Only the set of profiles that still apply matters, so each such set is extended once for each argument. */
    private static Optional<NoLeastSort> search(
            Symbol symbol,
            List<Sort> chosen,
            List<Profile> applicable,
            SortOrder order,
            Set<Map.Entry<Integer, List<Profile>>> seen) {
        int index = chosen.size();
        if (applicable.size() < 2 || seen.size() > MAX_TUPLES || !seen.add(Map.entry(index, applicable))) {
            return Optional.empty();
        }
        if (index == symbol.arity()) {
            List<Profile> minimal = applicable.stream()
                    .filter(profile -> applicable.stream()
                            .allMatch(other -> !order.isBelow(other.result(), profile.result())
                                    || order.isBelow(profile.result(), other.result())))
                    .toList();
            Application term = symbol.apply(IntStream.range(0, index)
                    .mapToObj(i -> new Variable("x" + (i + 1), chosen.get(i)))
                    .toList());
            return minimal.stream()
                    .filter(other -> !order.isBelow(minimal.get(0).result(), other.result()))
                    .findFirst()
                    .map(other -> new NoLeastSort(term, minimal.get(0), other));
        }
        for (Sort sort : order.largestFirst(applicable.get(0).arguments().get(index))) {
            List<Profile> fitting = applicable.stream()
                    .filter(profile -> order.isBelow(sort, profile.arguments().get(index)))
                    .toList();
            Optional<NoLeastSort> fault = search(
                    symbol, Stream.concat(chosen.stream(), Stream.of(sort)).toList(), fitting, order, seen);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    /** Whether regrouping a nest of the associative symbol never changes its sort, nor whether it is a constructor term. */
    public static boolean regroupsFreely(Symbol symbol, Signature signature) {
        // Sorts that fit the same places of the profiles behave alike.
        Map<List<Boolean>, Variable> byFit = new HashMap<>();
        for (Sort sort : signature.order().kind(symbol.profiles().get(0).result())) {
            byFit.put(
                    symbol.profiles().stream()
                            .flatMap(profile -> profile.arguments().stream())
                            .map(place -> signature.order().isBelow(sort, place))
                            .toList(),
                    Variable.anonymous(0, sort));
        }
        Collection<Variable> samples = byFit.values();
        return samples.stream()
                .allMatch(first -> samples.stream()
                        .allMatch(second -> samples.stream().allMatch(third -> {
                            Term left = symbol.apply(symbol.apply(first, second), third);
                            Term right = symbol.apply(first, symbol.apply(second, third));
                            return left.sort().equals(right.sort())
                                    && left.isConstructorTerm() == right.isConstructorTerm();
                        })));
    }
}
