package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The arguments for termination that compare arguments as parts of each other. */
public record Subterms(Context context) {
    /** Between the arguments of two calls, which is at most a part of which, and which a proper part. */
    private record Graph(Symbol from, Symbol to, Set<List<Integer>> weak, Set<List<Integer>> strict) {
        Graph then(Graph next) {
            Graph both = new Graph(from, next.to, new HashSet<>(), new HashSet<>());
            for (List<Integer> first : weak) {
                for (int target = 0; target < next.to.arity(); target++) {
                    List<Integer> second = List.of(first.get(1), target);
                    if (next.weak.contains(second)) {
                        both.add(List.of(first.get(0), target), strict.contains(first) || next.strict.contains(second));
                    }
                }
            }
            return both;
        }

        void add(List<Integer> arc, boolean proper) {
            weak.add(arc);
            if (proper) {
                strict.add(arc);
            }
        }
    }

    /** Whether every instance of the part stands in that of the whole, modulo the axioms. */
    public boolean isPart(Term whole, Term part) {
        context.tick();
        return !Terms.has(
                        whole,
                        term -> term instanceof Application call
                                && call.symbol().hasAxioms()
                                && !context.system().isSettled(call.symbol()))
                && Modulo.contains(
                        context.system().canonical(whole), context.system().canonical(part));
    }

    /** Whether, beyond that, it is smaller. Under a symbol with an identity, something must be left over that is none. */
    public boolean isProperPart(Term whole, Term part) {
        Term outer = context.system().canonical(whole);
        Term inner = context.system().canonical(part);
        if (!(outer instanceof Application call) || outer.equals(inner) || !isPart(outer, inner)) {
            return false;
        }
        List<Term> operands = Modulo.operands(call);
        List<Term> beside = new ArrayList<>(operands);
        boolean among = (call.symbol().isAssociative() ? Modulo.elements(inner, call.symbol()) : List.of(inner))
                .stream().allMatch(beside::remove);
        return !call.symbol().hasIdentity()
                || (among && beside.stream().anyMatch(context.system()::isSolid))
                || operands.stream().anyMatch(operand -> isProperPart(operand, inner));
    }

    List<Pair> afterProjection(Map<Symbol, Integer> projection, List<Pair> pairs) {
        List<Pair> left = new ArrayList<>();
        for (Pair pair : pairs) {
            Term before = projected(pair.left(), projection);
            Term after = projected(pair.right(), projection);
            require(isPart(before, after), "the argument is no part of the one before in", pair.right());
            if (!isProperPart(before, after)) {
                left.add(pair);
            }
        }
        return left;
    }

    private static Term projected(Application call, Map<Symbol, Integer> projection) {
        int index = projection.getOrDefault(call.symbol(), -1);
        require(index >= 0 && index < call.arguments().size(), "no argument is chosen of", call.symbol());
        return call.arguments().get(index);
    }

    /** Every composition of the pairs that is its own square must take an argument to a proper part of itself. */
    void requireSizeChange(List<Pair> pairs) {
        Set<Graph> calls = pairs.stream().map(this::graph).collect(Collectors.toSet());
        Set<Graph> closure = new HashSet<>(calls);
        Deque<Graph> pending = new ArrayDeque<>(calls);
        while (!pending.isEmpty()) {
            Graph graph = pending.remove();
            require(
                    !graph.from().equals(graph.to())
                            || !graph.then(graph).equals(graph)
                            || graph.strict().stream()
                                    .anyMatch(arc -> arc.get(0).equals(arc.get(1))),
                    "no argument shrinks on a way round through",
                    graph.from());
            for (Graph next : calls) {
                context.tick();
                Stream.of(next)
                        .filter(call -> call.from().equals(graph.to()))
                        .map(graph::then)
                        .filter(closure::add)
                        .forEach(pending::add);
            }
        }
    }

    private Graph graph(Pair pair) {
        Graph graph = new Graph(pair.left().symbol(), pair.right().symbol(), new HashSet<>(), new HashSet<>());
        for (int source = 0; source < graph.from().arity(); source++) {
            for (int target = 0; target < graph.to().arity(); target++) {
                Term before = pair.left().arguments().get(source);
                Term after = pair.right().arguments().get(target);
                if (isPart(before, after)) {
                    graph.add(List.of(source, target), isProperPart(before, after));
                }
            }
        }
        return graph;
    }
}
