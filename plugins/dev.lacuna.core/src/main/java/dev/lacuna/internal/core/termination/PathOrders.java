package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.sat.Circuit;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Term;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The lexicographic path order under an argument filter, as a circuit (Codish, Schneider-Kamp, Lagoon, Thiemann and
 * Giesl, 2006). Each symbol either keeps some of its arguments or collapses to one. It orients what no linear
 * polynomial can, such as the rules of multiplication when a recursive call has a product in its argument.
 */
final class PathOrders implements OrderFamily {
    private static final int PRECEDENCE_BITS = 4;

    private final Circuit circuit;
    private final Naturals naturals;
    private final Budget budget;
    private final Map<Head, Filter> filters = new LinkedHashMap<>();
    private final Map<Comparison, Integer> known = new HashMap<>();

    private record Filter(int collapses, List<Integer> keeps, List<Integer> precedence) {}

    private record Side(Term term, boolean marked) {
        Side argument(int index) {
            return new Side(term.arguments().get(index), false);
        }
    }

    private record Comparison(Side left, Side right, boolean strict) {}

    PathOrders(Circuit circuit, Budget budget) {
        this.circuit = circuit;
        this.naturals = new Naturals(circuit);
        this.budget = budget;
    }

    @Override
    public int atLeast(Term left, Term right, boolean marked) {
        return compare(new Side(left, marked), new Side(right, marked), false);
    }

    @Override
    public int greater(Pair pair) {
        return compare(new Side(pair.left(), true), new Side(pair.right(), true), true);
    }

    @Override
    public int regards(Head head, int index) {
        return filter(head).keeps().get(index);
    }

    @Override
    public Argument decode(IntPredicate on) {
        Map<Head, Argument.Filter> chosen = new LinkedHashMap<>();
        filters.forEach((head, filter) -> chosen.put(
                head,
                new Argument.Filter(
                        on.test(filter.collapses()),
                        IntStream.range(0, filter.keeps().size())
                                .filter(i -> on.test(filter.keeps().get(i)))
                                .boxed()
                                .toList(),
                        Naturals.value(filter.precedence(), on))));
        return new Argument.PathOrder(chosen);
    }

    private Filter filter(Head head) {
        return filters.computeIfAbsent(head, key -> {
            Filter filter = new Filter(
                    circuit.input(), naturals.unknown(key.symbol().arity()), naturals.unknown(PRECEDENCE_BITS));
            int earlier = Circuit.FALSE;
            for (int keeps : filter.keeps()) {
                circuit.require(-filter.collapses(), -earlier, -keeps);
                earlier = circuit.or(earlier, keeps);
            }
            circuit.require(-filter.collapses(), earlier);
            return filter;
        });
    }

    private int compare(Side left, Side right, boolean strict) {
        budget.step();
        if (left.equals(right)) {
            return strict ? Circuit.FALSE : Circuit.TRUE;
        }
        Comparison comparison = new Comparison(left, right, strict);
        Integer wire = known.get(comparison);
        if (wire == null) {
            wire = circuit.or(byLeftArgument(left, right, strict), byRightSymbol(left, right, strict));
            known.put(comparison, wire);
        }
        return wire;
    }

    private int byLeftArgument(Side left, Side right, boolean strict) {
        int holds = Circuit.FALSE;
        for (int i = 0; i < left.term().arguments().size(); i++) {
            Filter filter = filter(head(left));
            int enough = circuit.or(
                    compare(left.argument(i), right, strict),
                    circuit.and(-filter.collapses(), compare(left.argument(i), right, false)));
            holds = circuit.or(holds, circuit.and(filter.keeps().get(i), enough));
        }
        return holds;
    }

    private int byRightSymbol(Side left, Side right, boolean strict) {
        if (!(right.term() instanceof Application)) {
            return Circuit.FALSE;
        }
        Filter filter = filter(head(right));
        int collapsed = filter.collapses();
        int aboveArguments = -filter.collapses();
        for (int i = 0; i < right.term().arguments().size(); i++) {
            collapsed = circuit.and(
                    collapsed, circuit.implies(filter.keeps().get(i), compare(left, right.argument(i), strict)));
            aboveArguments = circuit.and(
                    aboveArguments, circuit.implies(filter.keeps().get(i), compare(left, right.argument(i), true)));
        }
        if (!(left.term() instanceof Application)) {
            return collapsed;
        }
        Filter own = filter(head(left));
        int wins = head(left).equals(head(right))
                ? lexicographic(left, right, filter, strict)
                : naturals.greater(own.precedence(), filter.precedence());
        return circuit.or(collapsed, circuit.and(-own.collapses(), circuit.and(aboveArguments, wins)));
    }

    private int lexicographic(Side left, Side right, Filter filter, boolean strict) {
        int rest = strict ? Circuit.FALSE : Circuit.TRUE;
        for (int i = left.term().arguments().size() - 1; i >= 0; i--) {
            int keeps = filter.keeps().get(i);
            rest = circuit.or(
                    circuit.and(keeps, compare(left.argument(i), right.argument(i), true)),
                    circuit.and(circuit.implies(keeps, compare(left.argument(i), right.argument(i), false)), rest));
        }
        return rest;
    }

    private static Head head(Side side) {
        return new Head(((Application) side.term()).symbol(), side.marked());
    }
}
