package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    private static String result(Spec spec, String term) {
        return Printer.show(new Evaluator(spec.context()).result(spec.term(term)));
    }

    @Test
    void argumentsAreEvaluatedFirstAndOtherwiseLast() {
        Spec spec = Spec.naturals("op f : Nat, Nat -> Nat rule f(x, y) -> y otherwise rule f(s(x), x) -> s(s(x))");
        assertEquals("s(s(0))", result(spec, "f(f(0, s(0)), 0)"));
        assertEquals("s(0)", result(spec, "f(s(0), s(0))"));
    }

    @Test
    void aVariableMatchesItsSortOnly() {
        Spec spec = Spec.of("sort A, B subsort A < B ctor a : A ctor b : B op f : B -> B rule f(x:A) -> b");
        assertEquals("f(b)", result(spec, "f(f(a))"));
    }

    @Test
    void aLiteralMatchesItself() {
        assertEquals("f(2)", result(Spec.integers("op f : Int -> Int rule f(1) -> 1 + 1"), "f(f(1))"));
    }

    @Test
    void guardsHaveTheirTruthTables() {
        Map.of(
                        "x = 0 ∧ y = 0",
                        "1000",
                        "x = 0 ∨ y = 0",
                        "1110",
                        "x = 0 => y = 0",
                        "1011",
                        "x = 0 <=> y = 0",
                        "1001",
                        "x != 0",
                        "0011",
                        "false",
                        "0000")
                .forEach((guard, table) -> {
                    Spec spec = Spec.integers(
                            "op f : Int, Int -> Int rule f(x, y) -> 1 if " + guard + " rule f(x, y) -> 0 otherwise");
                    assertEquals(
                            table,
                            Stream.of("f(0, 0)", "f(0, 1)", "f(1, 0)", "f(1, 1)")
                                    .map(call -> result(spec, call))
                                    .collect(Collectors.joining()),
                            guard);
                });
    }

    @Test
    void allRulesMustAgree() {
        Spec spec = Spec.naturals("op f : Nat -> Nat rule f(x) -> x rule f(x) -> 0");
        assertEquals("0", result(spec, "f(0)"));
        assertRejected("different results", () -> result(spec, "f(s(0))"));
    }

    @Test
    void resultsAreComparedModuloAxioms() {
        Spec spec = Spec.naturals("ctor + : Nat, Nat -> Nat [comm] op f : Nat -> Nat rule f(x + 0) -> x");
        assertEquals("0 + s(0)", result(spec, "s(0) + 0"));
        assertRejected("modulo axioms", () -> result(spec, "f(s(0) + 0)"));
    }

    @Test
    void whatCannotBeRunIsRejected() {
        Spec spec = Spec.naturals("op f, g, h : Nat rule f -> ? rule g -> 0 if forall x . x = 0 rule h -> x if x = 0");
        assertRejected("a variable or a hole", () -> result(spec, "f"));
        assertRejected("a variable or a hole", () -> result(spec, "h"));
        assertRejected(
                "a variable or a hole",
                () -> new Evaluator(spec.context()).result(new Numeral(new Sort("Nat"), Rational.ONE)));
        Spec closed = Spec.naturals("op g : Nat rule g -> 0 if forall x . 0 = 0");
        assertRejected("a quantifier", () -> result(closed, "g"));
    }

    @Test
    void aLoopIsCutOff() {
        Spec spec = Spec.naturals("op f : Nat rule f -> f");
        assertRejected("too deep", () -> DeepStack.call(() -> result(spec, "f")));
    }

    @Test
    void aBuiltInIsStuckOnACallAndMustHaveNoRule() {
        Spec spec = Spec.integers("op c : Int");
        assertEquals("c + 2", result(spec, "c + (1 + 1)"));
        assertRejected(
                "rules compete", () -> result(spec.withRules(new Rule(spec.call("x + 0"), spec.term("1"))), "2 + 0"));
    }
}
