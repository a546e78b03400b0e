package dev.lacuna.internal.core.rational;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Quantifier elimination over rational trees (Comon 1988, section 4.2; Maher, 1988). A formula becomes a union of {@link Region}s.
 * Negation and conjunction are Boolean algebra, so all the work is in {@code exists}.
 *
 * <p>The quantified variables matter only through the <em>loose</em> leaves of a region's graph, those that no other variable leads
 * to. Suppose they are filled with large trees whose subtrees all differ, from each other and from everything else, wherever their
 * sort has infinitely many. That escapes every excluded graph which equates such a subtree with anything: {@code y != g(y, x)},
 * which over finite trees is always true, can here be made true. An excluded graph that only asks a leaf for certain constructors
 * may not be escaped, as with {@code y != 0 /\ forall z . y != s(z)}; there the leaf is split by its constructors, and that ends
 * because the graph has no cycle below it. An excluded graph that asks nothing of the loose leaves stays.
 */
final class TreeElimination {
    private final Forest forest;
    private final Budget budget;
    private final FreshVariables fresh = new FreshVariables("tree");

    TreeElimination(Forest forest, Budget budget) {
        this.forest = forest;
        this.budget = budget;
    }

    /** The solutions, as regions that are not empty. */
    List<Region> solve(Formula formula) {
        return solve(Formulas.withFreshQuantifiers(formula, fresh), true, List.of(Region.ALL));
    }

    /** The parts of the regions in which the formula has that truth value. */
    private List<Region> solve(Formula formula, boolean truth, List<Region> within) {
        budget.step();
        List<Formula> operands = Formulas.operands(formula);
        if (within.isEmpty() || formula instanceof Formula.Truth) {
            return formula.equals(new Formula.Truth(truth)) ? within : List.of();
        } else if (formula instanceof Formula.Equation equation) {
            List<Region> equal = builder()
                    .equate(equation.left(), equation.right())
                    .build()
                    .map(graph -> new Region(graph, List.of()))
                    .stream()
                    .toList();
            return truth ? intersection(within, equal) : difference(within, equal);
        } else if (formula instanceof Formula.Not) {
            return solve(operands.get(0), !truth, within);
        } else if (formula instanceof Formula.Implies implies) {
            return solve(
                    new Formula.Or(List.of(new Formula.Not(implies.premise()), implies.conclusion())), truth, within);
        } else if (formula instanceof Formula.Iff iff) {
            return Stream.of(true, false)
                    .flatMap(left -> solve(iff.right(), left == truth, solve(iff.left(), left, within)).stream())
                    .toList();
        } else if (Formulas.bound(formula).isEmpty()) {
            if ((formula instanceof Formula.Or) == truth) {
                return operands.stream()
                        .flatMap(operand -> solve(operand, truth, within).stream())
                        .toList();
            }
            List<Region> rest = within;
            for (Formula operand : operands) {
                rest = solve(operand, truth, rest);
            }
            return rest;
        }
        boolean existential = formula instanceof Formula.Exists;
        Set<Variable> free = Formulas.freeVariables(formula);
        List<Region> witnessed = solve(operands.get(0), existential, List.of(Region.ALL)).stream()
                .flatMap(region -> eliminate(region, free::contains).stream())
                .toList();
        return existential == truth ? intersection(within, witnessed) : difference(within, witnessed);
    }

    Graph.Builder builder() {
        return new Graph.Builder(forest, budget);
    }

    Optional<Graph> both(Graph first, Graph second) {
        return builder().add(first).add(second).build();
    }

    private List<Region> intersection(List<Region> first, List<Region> second) {
        return first.stream()
                .flatMap(left -> second.stream().flatMap(right -> narrowed(left, right).stream()))
                .toList();
    }

    /** The part of the first region that is in the second, unless it is empty. */
    Optional<Region> narrowed(Region region, Region other) {
        return both(region.inside(), other.inside())
                .map(inside -> new Region(
                        inside,
                        Stream.concat(region.outside().stream(), other.outside().stream())
                                .distinct()
                                .filter(excluded -> both(inside, excluded).isPresent())
                                .toList()))
                .filter(this::isInhabited);
    }

    List<Region> difference(List<Region> regions, List<Region> removed) {
        List<Region> rest = regions;
        for (Region other : removed) {
            List<Region> around = new ArrayList<>(List.of(new Region(Graph.TRUE, List.of(other.inside()))));
            other.outside()
                    .forEach(hole ->
                            both(other.inside(), hole).ifPresent(graph -> around.add(new Region(graph, List.of()))));
            rest = rest.stream()
                    .flatMap(region -> narrowed(region, other).isEmpty()
                            ? Stream.of(region)
                            : intersection(List.of(region), around).stream())
                    .toList();
        }
        return rest;
    }

    boolean isInhabited(Region region) {
        return eliminate(withAllVariables(region), variable -> false, found -> true);
    }

    private List<Region> eliminate(Region region, Predicate<Variable> kept) {
        List<Region> found = new ArrayList<>();
        eliminate(withAllVariables(region), kept, part -> isInhabited(part) && !found.add(part));
        return found;
    }

    /** The same region, in whose graph every variable of the excluded ones has a node. */
    Region withAllVariables(Region region) {
        Graph.Builder inside = builder().add(region.inside());
        region.outside()
                .forEach(excluded -> excluded.roots().keySet().forEach(variable -> inside.equate(variable, variable)));
        return new Region(inside.build().orElseThrow(), region.outside());
    }

    /** Reports regions over the kept variables until {@code found} returns true. */
    private boolean eliminate(Region region, Predicate<Variable> kept, Predicate<Region> found) {
        Graph inside = region.inside().withLeavesNamed(fresh);
        Map<Graph.Node, Variable> leaves = inside.namedLeaves();
        leaves.keySet().removeAll(Graph.reachable(inside.keeping(kept).roots().values()));
        List<Variable> loose = List.copyOf(leaves.values());
        List<Graph> staying = new ArrayList<>();
        Optional<Variable> toSplit = Optional.empty();
        for (Graph excluded : region.outside()) {
            Optional<Graph> met = both(inside, excluded).filter(graph -> !isEscaped(graph, loose, kept));
            if (met.isPresent()) {
                Optional<Variable> asked = firstAsked(met.get(), loose, kept);
                toSplit = toSplit.or(() -> asked);
                if (asked.isEmpty()) {
                    if (met.get().keeping(kept).roots().isEmpty()) {
                        return false;
                    }
                    staying.add(met.get().keeping(kept));
                }
            }
        }
        if (toSplit.isEmpty()) {
            return found.test(new Region(inside.keeping(kept), staying));
        }
        return split(new Region(inside, region.outside()), toSplit.get())
                .anyMatch(part -> eliminate(part, kept, found));
    }

    /** The region with each constructor in turn at a leaf. */
    Stream<Region> split(Region region, Variable leaf) {
        return forest.of(leaf.sort()).stream()
                .map(constructor -> constructor.apply(
                        Forest.arguments(constructor).stream().map(fresh::next).toList()))
                .map(shape -> new Region(
                        builder()
                                .add(region.inside())
                                .equate(leaf, shape)
                                .build()
                                .orElseThrow(),
                        region.outside()));
    }

    /** Whether the graph equates a subtree of a loose leaf, of a sort with infinitely many trees, with an atom or with another subtree. */
    private boolean isEscaped(Graph graph, List<Variable> loose, Predicate<Variable> kept) {
        Set<Graph.Node> seen = Graph.reachable(graph.keeping(kept).roots().values());
        Deque<Graph.Node> pending = loose.stream().map(graph::at).collect(Collectors.toCollection(ArrayDeque::new));
        while (!pending.isEmpty()) {
            Graph.Node node = pending.pop();
            if (!forest.isFinite(node.sort)) {
                if (!seen.add(node) || node.label instanceof Term) {
                    return true;
                }
                pending.addAll(node.children);
            }
        }
        return false;
    }

    /** A loose leaf that the graph gives a constructor, or makes equal to something in a sort with finitely many trees. */
    private static Optional<Variable> firstAsked(Graph graph, List<Variable> loose, Predicate<Variable> kept) {
        Set<Graph.Node> seen = Graph.reachable(graph.keeping(kept).roots().values());
        return loose.stream()
                .filter(leaf -> !graph.at(leaf).isLeaf() || !seen.add(graph.at(leaf)))
                .findFirst();
    }
}
