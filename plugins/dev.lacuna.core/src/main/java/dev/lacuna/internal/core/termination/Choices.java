package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A backtracking search that gives each symbol of some pairs a measure, such as one of its arguments. */
final class Choices<M> {
    private final List<Pair> pairs;
    private final List<Symbol> symbols;
    private final Budget budget;
    private final Map<Symbol, M> chosen = new HashMap<>();

    Choices(List<Pair> pairs, Budget budget) {
        this.pairs = pairs;
        this.symbols =
                pairs.stream().map(pair -> pair.left().symbol()).distinct().toList();
        this.budget = budget;
    }

    /** The measure that is being tried. */
    M of(Symbol symbol) {
        return Objects.requireNonNull(chosen.get(symbol));
    }

    /**
     * The first pairs that some choice drops; none if no choice drops any.
     *
     * @param fits is asked about a pair once both its symbols have a measure
     * @param dropped is asked once all pairs fit
     */
    List<Pair> search(Function<Symbol, List<M>> measures, Predicate<Pair> fits, Supplier<List<Pair>> dropped) {
        if (chosen.size() == symbols.size()) {
            return dropped.get();
        }
        Symbol next = symbols.get(chosen.size());
        for (M measure : measures.apply(next)) {
            chosen.put(next, measure);
            List<Pair> found = pairs.stream().allMatch(pair -> isOpen(pair) || fits.test(pair))
                    ? search(measures, fits, dropped)
                    : List.of();
            if (!found.isEmpty()) {
                return found;
            }
        }
        chosen.remove(next);
        return List.of();
    }

    private boolean isOpen(Pair pair) {
        budget.step();
        return !chosen.containsKey(pair.left().symbol())
                || !chosen.containsKey(pair.right().symbol());
    }
}
