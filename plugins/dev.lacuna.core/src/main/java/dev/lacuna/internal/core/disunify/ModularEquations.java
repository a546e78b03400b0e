package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Solves an equation between two terms with the same commutative or associative top, in the manner of the store's operations
 * (Comon 1988, sections 7.3 and 7.4).
 *
 * <p>Commutativity gives two cases. With associativity too, the multiplicities of the elements make a linear equation, whose
 * minimal solutions each stand for a new variable (Stickel, 1981). With associativity alone, the first elements are equal or one
 * begins the other; that may go on for ever where variables repeat, and is cut off.
 */
final class ModularEquations {
    private static final int MAX_NESTED_SPLITS = 16;

    private final Store store;
    private final Budget budget;
    private int nestedSplits;

    ModularEquations(Store store, Budget budget) {
        this.store = store;
        this.budget = budget;
    }

    boolean equal(Application left, Application right, BooleanSupplier then) {
        Symbol symbol = left.symbol();
        if (!symbol.isAssociative()) {
            List<Term> swapped =
                    List.of(right.arguments().get(1), right.arguments().get(0));
            return store.equal(left.arguments(), right.arguments(), then)
                    || (!swapped.equals(right.arguments()) && store.equal(left.arguments(), swapped, then));
        }
        List<Term> first = Modulo.elements(Modulo.sorted(store.resolve(left)), symbol);
        List<Term> second = Modulo.elements(Modulo.sorted(store.resolve(right)), symbol);
        if (symbol.isCommutative()) {
            first.removeIf(second::remove);
        }
        while (!first.isEmpty() && !second.isEmpty() && first.get(0).equals(second.get(0))) {
            first.remove(0);
            second.remove(0);
        }
        if (first.isEmpty() || second.isEmpty()) {
            return first.equals(second) && then.getAsBoolean();
        } else if (first.size() == 1 || second.size() == 1) {
            return store.equal(Modulo.join(symbol, first), Modulo.join(symbol, second), then);
        }
        return symbol.isCommutative() ? bags(symbol, first, second, then) : words(symbol, first, second, then);
    }

    private boolean isSingle(Term element, Symbol symbol) {
        return !(element instanceof Variable variable)
                || store.domain(variable).headedBy(symbol).isEmpty();
    }

    private boolean words(Symbol symbol, List<Term> first, List<Term> second, BooleanSupplier then) {
        int depth = nestedSplits;
        BooleanSupplier resumed = () -> atDepth(0, then);
        BooleanSupplier again = () ->
                atDepth(depth + 1, () -> store.equal(Modulo.join(symbol, first), Modulo.join(symbol, second), resumed));
        if (depth > MAX_NESTED_SPLITS + first.size() + second.size() || depth > 4 * MAX_NESTED_SPLITS) {
            throw GaveUp.because("it hangs on an equation with repeated variables under the associative `"
                    + symbol.name() + "`, which may have infinitely many solutions");
        }
        BiPredicate<Term, Term> begins = (prefix, whole) -> !isSingle(whole, symbol)
                && store.anyElement(symbol, 1, rest -> store.equal(whole, symbol.apply(prefix, rest.get(0)), again));
        return store.equal(first.get(0), second.get(0), again)
                || begins.test(first.get(0), second.get(0))
                || begins.test(second.get(0), first.get(0));
    }

    private boolean atDepth(int depth, BooleanSupplier then) {
        int before = nestedSplits;
        nestedSplits = depth;
        try {
            return then.getAsBoolean();
        } finally {
            nestedSplits = before;
        }
    }

    private boolean bags(Symbol symbol, List<Term> first, List<Term> second, BooleanSupplier then) {
        Map<Term, Integer> weights = new LinkedHashMap<>();
        first.forEach(element -> weights.merge(element, 1, Integer::sum));
        second.forEach(element -> weights.merge(element, -1, Integer::sum));
        List<Term> columns = List.copyOf(weights.keySet());
        BitSet single = new BitSet();
        IntStream.range(0, columns.size())
                .filter(i -> isSingle(columns.get(i), symbol))
                .forEach(single::set);
        return new Multiplicities(List.copyOf(weights.values()), single, budget)
                .anyCover(chosen ->
                        store.anyElement(
                                symbol,
                                chosen.size(),
                                parts -> store.equal(
                                        columns,
                                        IntStream.range(0, columns.size())
                                                .mapToObj(column -> Modulo.join(
                                                        symbol,
                                                        IntStream.range(0, chosen.size())
                                                                .boxed()
                                                                .flatMap(i -> Collections.nCopies(
                                                                        chosen.get(i)
                                                                                .get(column),
                                                                        parts.get(i))
                                                                        .stream())
                                                                .toList()))
                                                .toList(),
                                        then)));
    }
}
