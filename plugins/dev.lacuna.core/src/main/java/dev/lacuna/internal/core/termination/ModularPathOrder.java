package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rubio's recursive path order modulo associativity and commutativity (2002), for rules whose top is associative. Each symbol
 * is above those that it calls. One that is only associative is taken to be commutative as well, which only adds reductions.
 */
final class ModularPathOrder {
    private final Comparator<Symbol> precedence;
    private final Budget budget;
    private final Map<List<Node>, Boolean> known = new HashMap<>();

    /** A term with its nests flattened and their elements in order. */
    private record Node(Term top, List<Node> operands) {
        static final Comparator<Node> ORDER =
                Comparator.comparing(Node::top, Terms.SMALLEST_FIRST).thenComparing(Node::operands, Node::compare);

        private static int compare(List<Node> left, List<Node> right) {
            int order = left.size() - right.size();
            for (int i = 0; order == 0 && i < left.size(); i++) {
                order = ORDER.compare(left.get(i), right.get(i));
            }
            return order;
        }

        static Node of(Term term) {
            if (!(term instanceof Application application)) {
                return new Node(term, List.of());
            }
            return new Node(application.map(argument -> new Hole(Sort.NONE)), List.of())
                    .over(Modulo.operands(application).stream().map(Node::of).toList());
        }

        Optional<Symbol> symbol() {
            return top instanceof Application application ? Optional.of(application.symbol()) : Optional.empty();
        }

        Node over(List<Node> parts) {
            Symbol symbol = symbol().orElseThrow();
            Stream<Node> flat = parts.stream()
                    .flatMap(part ->
                            symbol.isAssociative() && part.top.equals(top) ? part.operands.stream() : Stream.of(part));
            return new Node(
                    top, (symbol.isAssociative() || symbol.isCommutative() ? flat.sorted(ORDER) : flat).toList());
        }
    }

    private ModularPathOrder(Comparator<Symbol> precedence, Budget budget) {
        this.precedence = precedence;
        this.budget = budget;
    }

    /** Whether each rule of the symbols, which include all that they call, is greater than what it evaluates. */
    static boolean orients(Set<Symbol> symbols, Theory theory, Budget budget) {
        Map<Symbol, Integer> heights = new HashMap<>();
        ModularPathOrder order = new ModularPathOrder(
                Comparator.comparingInt((Symbol symbol) -> heights.computeIfAbsent(
                                symbol,
                                key -> theory.callGraph()
                                        .reachable(theory.callGraph().callees(key))
                                        .size()))
                        .thenComparingInt(Symbol::index),
                budget);
        return symbols.stream().noneMatch(symbol -> symbol.has(Profile.Role.BUILT_IN))
                && symbols.stream()
                        .flatMap(symbol -> theory.system().rulesFor(symbol).stream())
                        .allMatch(rule -> CallGraph.evaluated(rule).stream()
                                .allMatch(term -> order.greater(
                                        Node.of(rule.left()),
                                        Node.of(theory.system().axioms().canonical(term)))));
    }

    private boolean atLeast(Node left, Node right) {
        return left.equals(right) || greater(left, right);
    }

    private boolean greater(Node left, Node right) {
        budget.spend(10);
        Boolean result = known.get(List.of(left, right));
        if (result == null) {
            result = left.symbol().isPresent()
                    && (left.operands().stream().anyMatch(operand -> atLeast(operand, right)) || byTops(left, right));
            known.put(List.of(left, right), result);
        }
        return result;
    }

    private boolean byTops(Node left, Node right) {
        Symbol symbol = left.symbol().orElseThrow();
        if (right.symbol().isEmpty()) {
            return !(right.top() instanceof Variable);
        }
        int order = precedence.compare(symbol, right.symbol().get());
        if (order == 0 && symbol.isAssociative()) {
            return embeddings(left).anyMatch(smaller -> atLeast(smaller, right)) || betweenNests(left, right);
        } else if (order < 0 || !right.operands().stream().allMatch(operand -> greater(left, operand))) {
            return false;
        } else if (order > 0 || symbol.isCommutative()) {
            return order > 0 || greater(left.operands(), right.operands());
        }
        return IntStream.range(0, left.operands().size())
                .filter(i -> !left.operands().get(i).equals(right.operands().get(i)))
                .limit(1)
                .anyMatch(i -> greater(left.operands().get(i), right.operands().get(i)));
    }

    private boolean betweenNests(Node left, Node right) {
        List<Node> leftLarge = elements(left, side -> side >= 0);
        List<Node> rightLarge = elements(right, side -> side >= 0);
        List<Node> unmatched = new ArrayList<>(elements(left, side -> side == 0));
        // A variable may stand for any number of elements, so the right side's must all be on the left too.
        boolean asLong = elements(right, side -> side == 0).stream().allMatch(unmatched::remove)
                && left.operands().size() >= right.operands().size();
        return embeddings(right).allMatch(smaller -> greater(left, smaller))
                && (leftLarge.equals(rightLarge) || greater(leftLarge, rightLarge))
                && (greater(elements(left, side -> side > 0), elements(right, side -> side > 0))
                        || (asLong
                                && (left.operands().size() > right.operands().size()
                                        || greater(left.operands(), right.operands()))));
    }

    /** The elements by how their tops compare with the nest's; a variable counts as 0. */
    private List<Node> elements(Node nest, IntPredicate side) {
        return nest.operands().stream()
                .filter(element -> side.test(element.symbol()
                        .map(own -> precedence.compare(own, nest.symbol().orElseThrow()))
                        .orElse(element.top() instanceof Variable ? 0 : -1)))
                .toList();
    }

    /** The nest with one element that has a smaller top replaced by one of its operands. */
    private Stream<Node> embeddings(Node nest) {
        return elements(nest, side -> side < 0).stream()
                .flatMap(element -> element.operands().stream().map(operand -> {
                    List<Node> parts = new ArrayList<>(nest.operands());
                    parts.set(parts.indexOf(element), operand);
                    return nest.over(parts);
                }));
    }

    /** The multiset extension. */
    private boolean greater(List<Node> left, List<Node> right) {
        List<Node> onlyLeft = new ArrayList<>(left);
        List<Node> onlyRight =
                right.stream().filter(node -> !onlyLeft.remove(node)).toList();
        return !onlyLeft.isEmpty()
                && onlyRight.stream()
                        .allMatch(smaller -> onlyLeft.stream().anyMatch(larger -> greater(larger, smaller)));
    }
}
