package dev.lacuna.internal.model;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The reflexive and transitive closure of the subsort declarations. Its connected components are the kinds. */
public final class SortOrder {
    private final Map<Sort, Set<Sort>> parents = new HashMap<>();
    private final Map<Sort, Set<Sort>> above = new HashMap<>();
    private final Map<Sort, List<Sort>> kinds = new HashMap<>();

    SortOrder(Collection<Sort> sorts, Collection<Subsort> subsorts) {
        Map<Sort, Set<Sort>> neighbours = new HashMap<>();
        for (Subsort subsort : subsorts) {
            link(parents, subsort.lower(), subsort.upper());
            link(neighbours, subsort.lower(), subsort.upper());
            link(neighbours, subsort.upper(), subsort.lower());
        }
        parents.keySet().forEach(sort -> above.put(sort, reach(sort, parents)));
        for (Sort sort : sorts) {
            if (neighbours.containsKey(sort) && !kinds.containsKey(sort)) {
                Set<Sort> connected = reach(sort, neighbours);
                List<Sort> kind = sorts.stream().filter(connected::contains).toList();
                kind.forEach(member -> kinds.put(member, kind));
            }
        }
    }

    private static void link(Map<Sort, Set<Sort>> edges, Sort from, Sort to) {
        edges.computeIfAbsent(from, key -> new LinkedHashSet<>()).add(to);
    }

    private static Set<Sort> reach(Sort start, Map<Sort, Set<Sort>> edges) {
        Set<Sort> reached = new HashSet<>(Set.of(start));
        Deque<Sort> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (Sort next : edges.getOrDefault(pending.pop(), Set.of())) {
                if (reached.add(next)) {
                    pending.push(next);
                }
            }
        }
        return reached;
    }

    /** Whether {@code lower} is {@code upper} or a subsort of it. */
    public boolean isBelow(Sort lower, Sort upper) {
        return lower.equals(upper) || above.getOrDefault(lower, Set.of()).contains(upper);
    }

    public boolean areBelow(List<Sort> lower, List<Sort> upper) {
        for (int i = 0; i < lower.size(); i++) {
            if (!isBelow(lower.get(i), upper.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The sorts connected to this one by subsort declarations, itself included, in the order of declaration. */
    public List<Sort> kind(Sort sort) {
        List<Sort> kind = kinds.get(sort);
        return kind == null ? List.of(sort) : kind;
    }

    /** One sort that stands for the whole kind. */
    public Sort representative(Sort sort) {
        return kind(sort).get(0);
    }

    /** The sort and its subsorts. */
    public List<Sort> below(Sort upper) {
        List<Sort> kind = kind(upper);
        return kind.size() == 1
                ? kind
                : kind.stream().filter(sort -> isBelow(sort, upper)).toList();
    }

    /** The sorts that this one is declared directly below. */
    public Set<Sort> parents(Sort sort) {
        return Collections.unmodifiableSet(parents.getOrDefault(sort, Set.of()));
    }

    /** The sorts of this one's kind, each before its subsorts. */
    public List<Sort> largestFirst(Sort sort) {
        List<Sort> kind = kind(sort);
        return kind.size() == 1
                ? kind
                : kind.stream()
                        .sorted(Comparator.comparingInt(
                                member -> above.getOrDefault(member, Set.of()).size()))
                        .toList();
    }
}
