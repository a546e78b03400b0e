package dev.lacuna.internal.core.rational;

import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Writes graphs and regions as formulas in which {@code exists} is the only quantifier. */
final class Equations {
    private final Forest forest;
    private final TreeElimination elimination;
    private final FreshVariables fresh = new FreshVariables("node");

    Equations(Forest forest, TreeElimination elimination) {
        this.forest = forest;
        this.elimination = elimination;
    }

    /** Conjunctions whose union is the region. Their variables other than the region's are anonymous, and not yet quantified. */
    Stream<Formula> of(Region whole, List<Variable> free) {
        Region region = elimination.withAllVariables(whole);
        Graph inside = region.inside().withLeavesNamed(fresh);
        Collection<Variable> leaves = inside.namedLeaves().values();
        List<Graph> excluded = region.outside().stream()
                .flatMap(graph -> elimination.both(inside, graph).stream())
                .map(graph -> graph.keeping(leaves::contains))
                .toList();
        for (Graph graph : excluded) {
            // A leaf of its own would need `forall`, so the trees above it are spelled out.
            Set<Graph.Node> named = new HashSet<>(graph.roots().values());
            Optional<Variable> above = leaves.stream()
                    .filter(leaf -> Graph.reachable(List.of(graph.at(leaf))).stream()
                            .anyMatch(node -> node.isLeaf() && !named.contains(node) && !forest.hasOneTree(node.sort)))
                    .findFirst();
            if (above.isPresent()) {
                return elimination
                        .split(new Region(inside, region.outside()), above.get())
                        .filter(elimination::isInhabited)
                        .flatMap(part -> of(part, free));
            }
        }
        List<Formula> conjuncts = new ArrayList<>();
        conjuncts.addAll(
                0,
                equations(
                        inside.keeping(variable -> free.contains(variable) || leaves.contains(variable)),
                        free,
                        conjuncts));
        List<Variable> order = Stream.concat(free.stream(), leaves.stream()).toList();
        for (Graph graph : excluded) {
            conjuncts.add(Formulas.negated(Formulas.and(equations(graph, order, conjuncts))));
        }
        return Stream.of(Formulas.and(conjuncts));
    }

    /**
     * An equation for each variable that is not just the name of a leaf.
     *
     * @param order of several variables at one node, the first in this list names it
     * @param definitions gets the equations for nodes on cycles that no variable names. Each has just one solution, so it may stand outside a negation.
     */
    List<Formula> equations(Graph graph, List<Variable> order, List<Formula> definitions) {
        List<Variable> variables = Stream.concat(
                        order.stream().filter(graph.roots()::containsKey), graph.roots().keySet().stream())
                .distinct()
                .toList();
        Map<Graph.Node, Variable> names = new LinkedHashMap<>();
        variables.forEach(variable -> names.putIfAbsent(graph.at(variable), variable));
        List<Graph.Node> unnamed = new ArrayList<>();
        Set<Graph.Node> done = new HashSet<>();
        variables.forEach(variable -> nameCycles(graph.at(variable), new HashSet<>(), done, names, unnamed));
        List<Formula> equations = new ArrayList<>();
        for (Variable variable : variables) {
            Graph.Node node = graph.at(variable);
            Variable name = Objects.requireNonNull(names.get(node));
            if (!name.equals(variable)) {
                equations.add(new Formula.Equation(name, variable));
            } else if (!node.isLeaf()) {
                equations.add(new Formula.Equation(variable, spelled(node, names)));
            }
        }
        unnamed.forEach(node ->
                definitions.add(new Formula.Equation(Objects.requireNonNull(names.get(node)), spelled(node, names))));
        return equations;
    }

    private void nameCycles(
            Graph.Node node,
            Set<Graph.Node> path,
            Set<Graph.Node> done,
            Map<Graph.Node, Variable> names,
            List<Graph.Node> unnamed) {
        if ((path.contains(node) || node.isLeaf()) && !names.containsKey(node)) {
            names.put(node, fresh.next(node.sort));
            if (!node.isLeaf()) {
                unnamed.add(node);
            }
        } else if (done.add(node)) {
            path.add(node);
            node.children.forEach(child -> nameCycles(child, path, done, names, unnamed));
            path.remove(node);
        }
    }

    private static Term spelled(Graph.Node node, Map<Graph.Node, Variable> names) {
        return node.label instanceof Symbol constructor
                ? Replay.small(constructor.apply(node.children.stream()
                        .map(child -> names.containsKey(child)
                                ? Objects.requireNonNull(names.get(child))
                                : spelled(child, names))
                        .toList()))
                : (Term) Objects.requireNonNull(node.label);
    }
}
