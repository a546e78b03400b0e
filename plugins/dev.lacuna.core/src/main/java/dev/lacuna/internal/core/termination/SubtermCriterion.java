package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Modulo;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The subterm criterion (Hirokawa and Middeldorp, 2004): pick one argument of each symbol such that in every pair the
 * right one is a subterm of the left one. Pairs where it is a proper subterm can occur only finitely often. It takes
 * Ackermann's function in two rounds, one for each argument.
 */
final class SubtermCriterion {
    private final List<Pair> pairs;
    private final List<Symbol> symbols;
    private final Budget budget;
    private final Map<Symbol, Integer> chosen = new HashMap<>();

    private SubtermCriterion(List<Pair> pairs, Budget budget) {
        this.pairs = pairs;
        this.symbols =
                pairs.stream().map(pair -> pair.left().symbol()).distinct().toList();
        this.budget = budget;
    }

    /** Pairs that can be dropped; none if the criterion does not apply. */
    static List<Pair> decreasing(List<Pair> pairs, Budget budget) {
        return new SubtermCriterion(pairs, budget).choose(0);
    }

    private List<Pair> choose(int index) {
        if (index == symbols.size()) {
            return pairs.stream()
                    .filter(pair -> argument(pair.left()).size()
                            > argument(pair.right()).size())
                    .toList();
        }
        for (int i = 0; i < symbols.get(index).arity(); i++) {
            chosen.put(symbols.get(index), i);
            List<Pair> found = pairs.stream().allMatch(this::fits) ? choose(index + 1) : List.of();
            if (!found.isEmpty()) {
                return found;
            }
        }
        chosen.remove(symbols.get(index));
        return List.of();
    }

    private boolean fits(Pair pair) {
        budget.step();
        return !chosen.containsKey(pair.left().symbol())
                || !chosen.containsKey(pair.right().symbol())
                || Modulo.contains(argument(pair.left()), argument(pair.right()));
    }

    private Term argument(Application side) {
        return side.arguments().get(Objects.requireNonNull(chosen.get(side.symbol())));
    }
}
