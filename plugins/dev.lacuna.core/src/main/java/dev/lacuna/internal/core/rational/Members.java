package dev.lacuna.internal.core.rational;

import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds trees that lie in a region, one leaf at a time. */
final class Members {
    private final Forest forest;
    private final TreeElimination elimination;
    private final FreshVariables fresh = new FreshVariables("member");

    /** A region in which the top of one tree is spelled out, down to these leaves. */
    private record Start(Region region, List<Variable> leaves) {}

    Members(Forest forest, TreeElimination elimination) {
        this.forest = forest;
        this.elimination = elimination;
    }

    /** A graph with no leaves but those of sorts with one tree. The region must not be empty. */
    Graph of(Region whole, List<Variable> free) {
        Region start = with(
                elimination.withAllVariables(whole),
                builder -> free.forEach(variable -> builder.equate(variable, variable)));
        Region region = new Region(start.inside().withLeavesNamed(fresh), start.outside());
        for (Variable leaf : List.copyOf(region.inside().namedLeaves().values())) {
            region = closed(region, leaf);
        }
        return region.inside().keeping(free::contains);
    }

    /** The search is breadth first, since always taking the first constructor may only spell out a tree that is excluded. */
    private Region closed(Region region, Variable leaf) {
        Deque<Start> pending = new ArrayDeque<>(List.of(new Start(region, List.of(leaf))));
        while (!pending.isEmpty()) {
            Start start = pending.remove();
            List<Variable> trees = start.leaves().stream()
                    .filter(open -> !forest.of(open.sort()).isEmpty() && !forest.hasOneTree(open.sort()))
                    .toList();
            Region simplest =
                    with(start.region(), builder -> trees.forEach(open -> fill(open, builder, new HashMap<>())));
            if (elimination.isInhabited(simplest)) {
                return withAtoms(simplest, start.leaves());
            }
            for (Symbol constructor : forest.of(trees.get(0).sort())) {
                List<Variable> parts =
                        Forest.arguments(constructor).stream().map(fresh::next).toList();
                Region narrower =
                        with(start.region(), builder -> builder.equate(trees.get(0), constructor.apply(parts)));
                if (elimination.isInhabited(narrower)) {
                    pending.add(new Start(
                            narrower,
                            Stream.concat(
                                            start.leaves().stream().filter(open -> !open.equals(trees.get(0))),
                                            parts.stream())
                                    .toList()));
                }
            }
        }
        throw Replay.failed();
    }

    /** A region excludes only finitely many atoms at a leaf. */
    private Region withAtoms(Region region, List<Variable> leaves) {
        Region filled = region;
        for (Variable leaf :
                leaves.stream().filter(open -> forest.of(open.sort()).isEmpty()).toList()) {
            Region before = filled;
            filled = Stream.iterate(0, index -> index + 1)
                    .map(index -> with(before, builder -> builder.equate(leaf, forest.atom(leaf.sort(), index))))
                    .filter(elimination::isInhabited)
                    .findFirst()
                    .orElseThrow();
        }
        return filled;
    }

    private Region with(Region region, Consumer<Graph.Builder> equations) {
        Graph.Builder builder = elimination.builder().add(region.inside());
        equations.accept(builder);
        return new Region(builder.build().orElseThrow(), region.outside());
    }

    /** Makes the variable the simplest tree of its sort. */
    private void fill(Variable variable, Graph.Builder builder, Map<Sort, Variable> made) {
        Variable earlier = made.putIfAbsent(variable.sort(), variable);
        if (earlier != null || forest.of(variable.sort()).isEmpty()) {
            builder.equate(variable, earlier != null ? earlier : forest.atom(variable.sort(), 0));
            return;
        }
        Symbol top = forest.simplest(variable.sort());
        List<Variable> parts = Forest.arguments(top).stream().map(fresh::next).toList();
        builder.equate(variable, top.apply(parts));
        parts.forEach(part -> fill(part, builder, made));
    }
}
