package dev.lacuna.internal.formats.cpf;

import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.kernel.StrongComponents;
import dev.lacuna.internal.kernel.Unification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The dependency graph, as the kernel estimates it. The kernel asks only for its cycles; the format lists every pair, in
 * topological order. CeTA's own estimate has no edge that this one lacks.
 */
final class PairGraph {
    private static final Hole ANY = new Hole(Sort.NONE);

    private final Context context;
    private final List<Pair> pairs;
    private final Map<Pair, List<Pair>> successors = new HashMap<>();

    PairGraph(List<Pair> pairs, Context context) {
        this.context = context;
        this.pairs = pairs;
        Map<Symbol, List<Pair>> byHead =
                pairs.stream().collect(Collectors.groupingBy(pair -> pair.left().symbol()));
        for (Pair pair : pairs) {
            Application next = pair.right().map(this::capped);
            successors.put(
                    pair,
                    byHead.getOrDefault(next.symbol(), List.of()).stream()
                            .filter(other -> mayMatch(other.left(), next))
                            .toList());
        }
    }

    /** The strongly connected components, with no edge from one to an earlier one. */
    List<List<Pair>> components() {
        // With an edge to itself, a pair that is on no cycle is found as a component too.
        List<List<Pair>> components = new ArrayList<>(StrongComponents.cyclic(
                pairs,
                pair -> Stream.concat(Stream.of(pair), successors(pair).stream())
                        .toList()));
        Collections.reverse(components);
        return components;
    }

    boolean isCyclic(List<Pair> component) {
        return component.size() > 1 || successors(component.get(0)).contains(component.get(0));
    }

    private List<Pair> successors(Pair pair) {
        return Objects.requireNonNull(successors.get(pair));
    }

    /** What all the reducts of the term's instances have in common. */
    private Term capped(Term term) {
        if (!(term instanceof Application call)) {
            return ANY;
        }
        Application inside = call.map(this::capped);
        return context.system().rulesFor(call.symbol()).stream().anyMatch(rule -> mayMatch(rule.left(), inside))
                ? ANY
                : inside;
    }

    private boolean mayMatch(Application left, Application capped) {
        context.meter().run();
        return !Unification.clash(left, capped, context.system().signature().order());
    }
}
