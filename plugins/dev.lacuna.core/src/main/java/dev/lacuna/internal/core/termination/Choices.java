package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A backtracking search that gives each symbol of some pairs a measure, such as one of its arguments. */
final class Choices<M> {
    private final List<Pair> pairs;
    private final List<Symbol> symbols;
    private final Budget budget;
    private final Map<Symbol, M> chosen = new LinkedHashMap<>();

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
     * The first argument that some choice gives.
     *
     * @param fits is asked about a pair once both its symbols have a measure
     * @param argument is asked once all pairs fit
     */
    Optional<Argument> search(
            Function<Symbol, List<M>> measures,
            Predicate<Pair> fits,
            Function<Map<Symbol, M>, Optional<Argument>> argument) {
        if (chosen.size() == symbols.size()) {
            return argument.apply(new LinkedHashMap<>(chosen));
        }
        Symbol next = symbols.get(chosen.size());
        for (M measure : measures.apply(next)) {
            chosen.put(next, measure);
            Optional<Argument> found = pairs.stream().allMatch(pair -> !isNewlyDecided(pair, next) || fits.test(pair))
                    ? search(measures, fits, argument)
                    : Optional.empty();
            if (found.isPresent()) {
                return found;
            }
        }
        chosen.remove(next);
        return Optional.empty();
    }

    private boolean isNewlyDecided(Pair pair, Symbol latest) {
        budget.step();
        Symbol left = pair.left().symbol();
        Symbol right = pair.right().symbol();
        return (left.equals(latest) || right.equals(latest)) && chosen.containsKey(left) && chosen.containsKey(right);
    }
}
