package dev.lacuna.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tarjan's algorithm for the strongly connected components of a graph. */
public final class StrongComponents<T> {
    private static final int DONE = Integer.MAX_VALUE;

    private final Function<T, ? extends Collection<T>> successors;
    private final Map<T, Integer> lowest = new HashMap<>();
    private final List<T> stack = new ArrayList<>();
    private final List<List<T>> found = new ArrayList<>();

    private StrongComponents(Function<T, ? extends Collection<T>> successors) {
        this.successors = successors;
    }

    /** The components that have a cycle. */
    public static <T> List<List<T>> cyclic(Collection<T> nodes, Function<T, ? extends Collection<T>> successors) {
        StrongComponents<T> components = new StrongComponents<>(successors);
        nodes.forEach(components::visit);
        return components.found;
    }

    private int visit(T node) {
        int own = stack.size();
        Integer known = lowest.putIfAbsent(node, own);
        if (known != null) {
            return known;
        }
        stack.add(node);
        int reached = DONE;
        for (T next : successors.apply(node)) {
            reached = Math.min(reached, visit(next));
        }
        if (reached < own) {
            lowest.put(node, reached);
            return reached;
        }
        List<T> component = stack.subList(own, stack.size());
        component.forEach(member -> lowest.put(member, DONE));
        if (reached == own) {
            found.add(List.copyOf(component));
        }
        component.clear();
        return DONE;
    }
}
