package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.kernel.Argument.Head;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InterpretationTest {
    private static final String DIVISION = "rule f(s(x)) -> f(g(x)) ";

    /** Each is a symbol and its coefficients. The marked {@code f} means its argument. */
    private static List<String> remaining(String rules, String... meanings) {
        Spec spec = DependencyPairsTest.rules(rules);
        Map<Head, List<Integer>> coefficients = new HashMap<>(Map.of(new Head(spec.symbol("f"), true), List.of(0, 1)));
        for (String meaning : meanings) {
            List<String> words = List.of(meaning.split(" ", -1));
            coefficients.put(
                    new Head(spec.symbol(words.get(0)), false),
                    words.stream().skip(1).map(Integer::valueOf).toList());
        }
        return DependencyPairsTest.show(new DependencyPairs(spec.context())
                .remaining(new Argument.Polynomial(coefficients), DependencyPairsTest.pairs(spec, "f"))
                .get(0));
    }

    @Test
    void pairsThatShrinkAreRemoved() {
        assertEquals(List.of(), remaining(DIVISION + "rule g(x) -> x", "s 1 1", "g 0 1"));
        assertEquals(List.of("f(s(x)) > f(g(x))"), remaining(DIVISION, "s 1 2", "g 1 1"));
    }

    @Test
    void noPairMayGrow() {
        assertRejected("the order grows from", () -> remaining(DIVISION, "s 1 1", "g 2 1"));
        assertRejected("the order grows from", () -> remaining(DIVISION, "s 9 1", "g 0 2"));
    }

    @Test
    void coefficientsAreNaturalAndOneForEachArgument() {
        assertRejected("no natural coefficients", () -> remaining(DIVISION, "s 0 1", "g -1 1"));
        assertRejected("no natural coefficients", () -> remaining(DIVISION, "s 1"));
    }

    @Test
    void noUsableRuleMayGrow() {
        assertRejected("grows under the rule", () -> remaining(DIVISION + "rule g(x) -> s(x)", "s 1 1", "g 0 1"));
        assertRejected(
                "grows under the rule",
                () -> remaining(DIVISION + "rule g(x) -> h(x, x) rule h(x, y) -> s(x)", "s 1 1", "g 0 1"));
        assertRejected(
                "grows under the rule", () -> remaining(DIVISION + "rule g(x) -> y if y = s(x)", "s 1 1", "g 0 1"));
    }

    @Test
    void rulesAtPlacesThatTheOrderIgnoresAreNotUsable() {
        String rules = "rule f(s(x)) -> f(h(x, g(x))) rule g(x) -> s(s(x))";
        assertEquals(List.of(), remaining(rules, "s 1 1", "h 0 1 0"));
        assertRejected("grows under the rule", () -> remaining(rules, "s 1 1", "h 0 0 1"));
        assertEquals(List.of(), remaining("rule f(g(x)) -> f(x) rule g(x) -> s(s(x))", "s 1 1", "g 1 1"));
    }

    private static List<String> modulo(String axioms, String meaning) {
        return remaining("ctor + : Nat, Nat -> Nat [" + axioms + "] rule f(x + y) -> f(x)", meaning);
    }

    @Test
    void theOrderMustRespectTheAxioms() {
        assertEquals(List.of(), modulo("assoc comm", "+ 1 1 1"));
        assertEquals(1, modulo("id: 0", "+ 0 1 1").size());
        assertRejected("does not respect", () -> modulo("comm", "+ 1 1 0"));
        assertRejected("does not respect", () -> modulo("assoc", "+ 1 2 1"));
        assertRejected("does not respect", () -> modulo("assoc", "+ 1 1 2"));
        assertRejected("does not respect", () -> modulo("id: 0", "+ 1 1 1"));
        assertRejected(
                "does not respect",
                () -> remaining(
                        DIVISION + "ctor + : Nat, Nat -> Nat [comm] rule g(x + y) -> x", "s 1 1", "g 0 1", "+ 0 1 0"));
    }

    @Test
    void theOrderMayNotLookAtArithmetic() {
        Spec spec = Spec.integers("op f : Int -> Int rule f(x) -> f(x + 1)");
        Interpretation order =
                new Interpretation(Map.of(new Head(spec.symbol("f"), true), List.of(0, 1)), spec.context());
        assertRejected("looks at the built-in", () -> order.remaining(DependencyPairsTest.pairs(spec, "f")));
    }
}
