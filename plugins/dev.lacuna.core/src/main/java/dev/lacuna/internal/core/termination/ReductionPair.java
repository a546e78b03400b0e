package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.sat.Circuit;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Searches a family of orders for one in which no pair and no usable rule grows, and some pair shrinks. A rule is usable
 * if its symbol stands in a place of a pair's or usable rule's right side that the order looks at.
 */
final class ReductionPair {
    private static final int MAX_CONFLICTS = 1_200;

    private final RewriteSystem system;
    private final Circuit circuit;
    private final OrderFamily order;
    private final Map<Symbol, Integer> usable = new HashMap<>();
    private final Deque<Symbol> pending = new ArrayDeque<>();

    private ReductionPair(RewriteSystem system, Circuit circuit, OrderFamily order) {
        this.system = system;
        this.circuit = circuit;
        this.order = order;
    }

    /** The pairs that shrink; none if there is no such order. It may give up. */
    static List<Pair> decreasing(
            List<Pair> pairs, RewriteSystem system, Function<Circuit, OrderFamily> family, Budget budget) {
        Circuit circuit = new Circuit(budget);
        return new ReductionPair(system, circuit, family.apply(circuit)).search(pairs);
    }

    private List<Pair> search(List<Pair> pairs) {
        for (Pair pair : pairs) {
            circuit.require(isSyntactic(pair.rule()) ? order.atLeast(pair.left(), pair.right(), true) : -Circuit.TRUE);
            useArguments(pair.right(), true, Circuit.TRUE);
        }
        while (!pending.isEmpty()) {
            Symbol symbol = pending.remove();
            int used = usable(symbol);
            if (symbol.has(Profile.Role.BUILT_IN)
                    || !system.rulesFor(symbol).stream().allMatch(this::isSyntactic)) {
                circuit.require(-used);
            }
            for (Rule rule : system.rulesFor(symbol)) {
                circuit.require(-used, order.atLeast(rule.left(), rule.right(), false));
                use(rule.right(), used);
            }
        }
        int[] shrinks = pairs.stream().mapToInt(order::greater).toArray();
        circuit.require(shrinks.clone());
        return circuit.solve(MAX_CONFLICTS)
                .map(on -> IntStream.range(0, shrinks.length)
                        .filter(i -> on.test(shrinks[i]))
                        .mapToObj(pairs::get)
                        .toList())
                .orElse(List.of());
    }

    /** These orders tell apart terms that axioms make equal, so a rule must match by shape alone, in one of its variants. */
    private boolean isSyntactic(Rule rule) {
        return !system.axioms().arePresent() || (Terms.isLinear(rule.left()) && !Modulo.isLoose(rule.left()));
    }

    private void use(Term term, int regarded) {
        if (term instanceof Application application) {
            circuit.require(-regarded, usable(application.symbol()));
            useArguments(application, false, regarded);
        }
    }

    private void useArguments(Application term, boolean marked, int regarded) {
        for (int i = 0; i < term.arguments().size(); i++) {
            use(
                    term.arguments().get(i),
                    circuit.and(regarded, order.regards(new OrderFamily.Head(term.symbol(), marked), i)));
        }
    }

    private int usable(Symbol symbol) {
        return usable.computeIfAbsent(symbol, key -> {
            pending.add(key);
            return circuit.input();
        });
    }
}
