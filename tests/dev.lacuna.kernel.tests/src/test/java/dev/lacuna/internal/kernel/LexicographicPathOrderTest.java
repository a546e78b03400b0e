package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.kernel.Argument.Filter;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LexicographicPathOrderTest {
    private final Spec nat = Spec.naturals("ctor p : Nat, Nat -> Nat");

    private static Filter keeping(int precedence, Integer... kept) {
        return new Filter(false, List.of(kept), precedence);
    }

    private LexicographicPathOrder order(Filter pair) {
        return new LexicographicPathOrder(Map.of(new Head(nat.symbol("p"), false), pair), nat.context());
    }

    @Test
    void aFilterDropsReordersOrCollapses() {
        assertTrue(order(keeping(0, 1, 0)).orients(nat.term("p(x, p(x, y))"), nat.term("p(p(x, y), y)"), false, true));
        assertFalse(order(keeping(0, 0)).orients(nat.term("p(x, y)"), nat.term("y"), false, false));
        LexicographicPathOrder collapsing = order(new Filter(true, List.of(1), 0));
        assertTrue(collapsing.orients(nat.term("y"), nat.term("p(x, y)"), false, false));
        assertFalse(collapsing.orients(nat.term("p(x, y)"), nat.term("y"), false, true));
    }

    @Test
    void aFilterMustFitItsSymbol() {
        for (Filter filter : List.of(
                keeping(0, 2), keeping(0, -1), new Filter(true, List.of(), 0), new Filter(true, List.of(0, 1), 0))) {
            assertRejected("does not fit", () -> order(filter));
        }
    }

    @Test
    void theRulesOfWhatTheFilterKeepsAreUsable() {
        Spec spec = DependencyPairsTest.rules("rule f(s(x)) -> f(g(x)) rule g(x) -> x");
        Function<Filter, List<List<Pair>>> remaining = filter -> new DependencyPairs(spec.context())
                .remaining(
                        new Argument.PathOrder(Map.of(
                                new Head(spec.symbol("f"), true),
                                keeping(0, 0),
                                new Head(spec.symbol("s"), false),
                                keeping(1, 0),
                                new Head(spec.symbol("g"), false),
                                filter)),
                        DependencyPairsTest.pairs(spec, "f"));
        assertEquals(List.of(List.of()), remaining.apply(keeping(0, 0)));
        assertRejected("grows under the rule", () -> remaining.apply(keeping(0)));
        assertFalse(order(keeping(0, 0)).regards(new Head(nat.symbol("p"), false), 1));
    }

    @Test
    void itIsTheOrderOfTheTextbook() {
        Random random = new Random(1);
        for (int run = 0; run < 1500 * Spec.SEEDS; run++) {
            Map<Head, Filter> filters = new HashMap<>();
            nat.signature()
                    .symbols()
                    .forEach(symbol -> filters.put(
                            new Head(symbol, false),
                            new Filter(
                                    false,
                                    IntStream.range(0, symbol.arity()).boxed().toList(),
                                    random.nextInt(3))));
            Term left = UnificationTest.any(nat, random, 3);
            Term right = UnificationTest.any(nat, random, 2);
            assertEquals(
                    isGreater(left, right, filters),
                    new LexicographicPathOrder(filters, nat.context()).orients(left, right, false, true),
                    () -> left + " > " + right);
        }
    }

    private static boolean isGreater(Term left, Term right, Map<Head, Filter> filters) {
        if (left.arguments().stream().anyMatch(part -> part.equals(right) || isGreater(part, right, filters))) {
            return true;
        }
        if (!(left instanceof Application above
                && right instanceof Application below
                && right.arguments().stream().allMatch(part -> isGreater(left, part, filters)))) {
            return false;
        }
        if (!Terms.sameSymbol(left, right)) {
            return precedence(above, filters) > precedence(below, filters);
        }
        return IntStream.range(0, left.arguments().size())
                .filter(i -> !left.arguments().get(i).equals(right.arguments().get(i)))
                .limit(1)
                .anyMatch(i ->
                        isGreater(left.arguments().get(i), right.arguments().get(i), filters));
    }

    private static int precedence(Application call, Map<Head, Filter> filters) {
        return Objects.requireNonNull(filters.get(new Head(call.symbol(), false)))
                .precedence();
    }
}
