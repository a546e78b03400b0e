package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.sat.Circuit;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.kernel.ReductionPair;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Searches a family of orders for one in which no pair and no usable rule grows, and some pair shrinks. A rule is usable if its
 * symbol stands in a place of a pair's or usable rule's right side that the order looks at. A symbol with axioms counts in left
 * sides too, and the order must respect them.
 */
record OrderSearch(BiFunction<Circuit, Budget, OrderFamily> family) implements Processor {
    private static final int MAX_CONFLICTS = 1_200;

    @Override
    public long steps() {
        return 1_200_000;
    }

    @Override
    public Optional<Argument> process(List<Pair> cycle, Attempt attempt, Budget budget) {
        Circuit circuit = new Circuit(budget);
        OrderFamily order = family.apply(circuit, budget);
        new Constraints(attempt.context().system(), circuit, order).require(cycle);
        return circuit.solve(MAX_CONFLICTS).map(order::decode);
    }

    private static final class Constraints {
        private final RuleSystem system;
        private final Circuit circuit;
        private final OrderFamily order;
        private final Map<Symbol, Integer> usable = new HashMap<>();
        private final Deque<Symbol> pending = new ArrayDeque<>();

        Constraints(RuleSystem system, Circuit circuit, OrderFamily order) {
            this.system = system;
            this.circuit = circuit;
            this.order = order;
        }

        void require(List<Pair> pairs) {
            for (Pair pair : pairs) {
                circuit.require(order.atLeast(pair.left(), pair.right(), true));
                useArguments(pair.left(), true, true, Circuit.TRUE);
                useArguments(pair.right(), true, false, Circuit.TRUE);
            }
            while (!pending.isEmpty()) {
                orient(pending.remove());
            }
            circuit.require(pairs.stream().mapToInt(order::greater).toArray());
        }

        private void orient(Symbol symbol) {
            int used = usable(symbol);
            if (symbol.builtIn().isPresent() || !system.isSettled(symbol)) {
                circuit.require(-used);
                return;
            }
            for (Rule rule : system.rulesFor(symbol)) {
                circuit.require(-used, order.atLeast(rule.left(), rule.right(), false));
                use(rule.left(), true, used);
                use(rule.right(), false, used);
            }
            for (Formula.Equation axiom : ReductionPair.axioms(symbol, system)) {
                circuit.require(-used, order.atLeast(axiom.left(), axiom.right(), false));
                circuit.require(-used, order.atLeast(axiom.right(), axiom.left(), false));
            }
        }

        private void use(Term term, boolean onTheLeft, int regarded) {
            if (term instanceof Application call && (!onTheLeft || call.hasAxioms())) {
                if (!onTheLeft || call.symbol().hasAxioms()) {
                    circuit.require(-regarded, usable(call.symbol()));
                }
                useArguments(call, false, onTheLeft, regarded);
            }
        }

        private void useArguments(Application call, boolean marked, boolean onTheLeft, int regarded) {
            for (int i = 0; i < call.arguments().size() && (!onTheLeft || call.hasAxioms()); i++) {
                use(
                        call.arguments().get(i),
                        onTheLeft,
                        circuit.and(regarded, order.regards(new Argument.Head(call.symbol(), marked), i)));
            }
        }

        private int usable(Symbol symbol) {
            return usable.computeIfAbsent(symbol, key -> {
                pending.add(key);
                return circuit.input();
            });
        }
    }
}
