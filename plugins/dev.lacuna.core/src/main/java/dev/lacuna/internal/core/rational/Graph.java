package dev.lacuna.internal.core.rational;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A solved system of equations between trees, as a graph that may have cycles. Variables name some nodes, and it says that the
 * leaves can be filled in so that each variable is the tree at its node. Every such system has a solution, and the leaves determine
 * it (Colmerauer, 1984). Every node can be reached from a variable. Graphs do not change once they are given out.
 */
final class Graph {
    static final Graph TRUE = new Graph(Map.of());

    private final Map<Variable, Node> roots;

    /** A leaf, an atom, or a constructor over other nodes. Nodes are compared by identity. */
    static final class Node {
        final Sort sort;

        /** The constructor or the atom; none for a leaf. */
        @Nullable
        Object label;

        List<Node> children = List.of();
        private @Nullable Node mergedInto;

        Node(Sort sort) {
            this.sort = sort;
        }

        boolean isLeaf() {
            return label == null;
        }

        private Node representative() {
            Node node = this;
            while (node.mergedInto != null) {
                node = node.mergedInto;
            }
            return node;
        }
    }

    private Graph(Map<Variable, Node> roots) {
        this.roots = roots;
    }

    Map<Variable, Node> roots() {
        return roots;
    }

    Node at(Variable variable) {
        return Objects.requireNonNull(roots.get(variable));
    }

    /** The nodes that these lead to, themselves included, nearest first. */
    static Set<Node> reachable(Collection<Node> starts) {
        Set<Node> found = new LinkedHashSet<>(starts);
        for (Deque<Node> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
            pending.remove().children.stream().filter(found::add).forEach(pending::add);
        }
        return found;
    }

    /** The same with some variables made existential. */
    Graph keeping(Predicate<Variable> kept) {
        Map<Variable, Node> fewer = new LinkedHashMap<>(roots);
        fewer.keySet().removeIf(kept.negate());
        return new Graph(fewer);
    }

    /** The same with a variable at every leaf. */
    Graph withLeavesNamed(FreshVariables fresh) {
        Map<Variable, Node> more = new LinkedHashMap<>(roots);
        Set<Node> named = new HashSet<>(roots.values());
        reachable(roots.values()).stream()
                .filter(node -> node.isLeaf() && !named.contains(node))
                .forEach(leaf -> more.put(fresh.next(leaf.sort), leaf));
        return new Graph(more);
    }

    /** One variable for each leaf that has any. */
    Map<Node, Variable> namedLeaves() {
        Map<Node, Variable> leaves = new LinkedHashMap<>();
        roots.forEach((variable, node) -> {
            if (node.isLeaf()) {
                leaves.putIfAbsent(node, variable);
            }
        });
        return leaves;
    }

    /** Makes the conjunction of graphs and equations, by unification without the occurs check (Huet, 1976). */
    static final class Builder {
        private final Forest forest;
        private final Budget budget;
        private final Map<Variable, Node> roots = new LinkedHashMap<>();
        private boolean clash;

        Builder(Forest forest, Budget budget) {
            this.forest = forest;
            this.budget = budget;
        }

        Builder add(Graph graph) {
            Map<Node, Node> copies = new HashMap<>();
            graph.roots.forEach((variable, node) -> unify(node(variable), copy(node, copies)));
            return this;
        }

        Builder equate(Term left, Term right) {
            unify(node(left), node(right));
            return this;
        }

        private Node node(Term term) {
            if (term instanceof Variable variable) {
                return roots.computeIfAbsent(variable, key -> new Node(key.sort()));
            }
            budget.step();
            Node node = new Node(term.sort());
            node.label = term instanceof Application call ? call.symbol() : term;
            node.children = term.arguments().stream().map(this::node).toList();
            return node;
        }

        /** The trees of a sort that has only one are equal whatever is said, so nothing is kept about them. */
        private void unify(Node first, Node second) {
            budget.step();
            Node left = first.representative();
            Node right = second.representative();
            if (clash || left.equals(right) || forest.hasOneTree(left.sort)) {
                return;
            } else if (left.isLeaf()) {
                left.mergedInto = right;
                return;
            }
            right.mergedInto = left;
            clash = !right.isLeaf() && !Objects.equals(left.label, right.label);
            for (int i = 0; !clash && i < right.children.size(); i++) {
                unify(left.children.get(i), right.children.get(i));
            }
        }

        private Node copy(Node original, Map<Node, Node> copies) {
            Node source = original.representative();
            Node copy = copies.get(source);
            if (copy == null) {
                budget.step();
                copy = new Node(source.sort);
                if (!forest.hasOneTree(source.sort)) {
                    copies.put(source, copy);
                    copy.label = source.label;
                    copy.children = source.children.stream()
                            .map(child -> copy(child, copies))
                            .toList();
                }
            }
            return copy;
        }

        /** Nothing if two different constructors or atoms would be equal. */
        Optional<Graph> build() {
            if (clash) {
                return Optional.empty();
            }
            Map<Node, Node> copies = new HashMap<>();
            Map<Variable, Node> solved = new LinkedHashMap<>();
            roots.forEach((variable, node) -> solved.put(variable, copy(node, copies)));
            return Optional.of(new Graph(solved));
        }
    }
}
