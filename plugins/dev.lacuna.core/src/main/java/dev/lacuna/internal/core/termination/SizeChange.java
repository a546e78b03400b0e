package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The size-change principle (Lee, Jones and Ben-Amram, 2001) with the subterm order. Each pair says which arguments of
 * its right side are subterms of which of its left side. If every composition of those that can repeat itself makes some
 * argument shrink, no sequence of pairs is infinite. Unlike the subterm criterion, it follows arguments that swap places.
 */
final class SizeChange {
    /** Arcs are bits, at {@code from.arity * target + source}; the strict ones are also among the weak. */
    private record Graph(Symbol from, Symbol to, BitSet weak, BitSet strict) {
        int arc(int source, int target) {
            return from.arity() * target + source;
        }
    }

    private SizeChange() {}

    /** All the pairs if the principle applies, else none. */
    static List<Pair> decreasing(List<Pair> pairs, Budget budget) {
        Set<Graph> calls = pairs.stream().map(SizeChange::graph).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Graph> closure = new HashSet<>(calls);
        Deque<Graph> pending = new ArrayDeque<>(calls);
        while (!pending.isEmpty()) {
            Graph graph = pending.remove();
            boolean repeats = graph.from().equals(graph.to())
                    && composed(graph, graph, budget).equals(graph);
            if (repeats
                    && IntStream.range(0, graph.from().arity())
                            .noneMatch(i -> graph.strict().get(graph.arc(i, i)))) {
                return List.of();
            }
            calls.stream()
                    .filter(next -> next.from().equals(graph.to()))
                    .map(next -> composed(graph, next, budget))
                    .filter(closure::add)
                    .forEach(pending::add);
        }
        return pairs;
    }

    private static Graph graph(Pair pair) {
        Graph graph = new Graph(pair.left().symbol(), pair.right().symbol(), new BitSet(), new BitSet());
        for (int source = 0; source < graph.from().arity(); source++) {
            for (int target = 0; target < graph.to().arity(); target++) {
                Term before = pair.left().arguments().get(source);
                Term after = pair.right().arguments().get(target);
                if (Modulo.contains(before, after)) {
                    graph.weak().set(graph.arc(source, target));
                    graph.strict().set(graph.arc(source, target), before.size() > after.size());
                }
            }
        }
        return graph;
    }

    private static Graph composed(Graph first, Graph second, Budget budget) {
        Graph result = new Graph(first.from(), second.to(), new BitSet(), new BitSet());
        budget.spend(1L + first.weak().cardinality());
        first.weak().stream().forEach(arc -> {
            int source = arc % first.from().arity();
            int middle = arc / first.from().arity();
            for (int target = 0; target < second.to().arity(); target++) {
                if (second.weak().get(second.arc(middle, target))) {
                    result.weak().set(result.arc(source, target));
                    if (first.strict().get(arc) || second.strict().get(second.arc(middle, target))) {
                        result.strict().set(result.arc(source, target));
                    }
                }
            }
        });
        return result;
    }
}
