package dev.lacuna.internal.core.convertibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Profile;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** How the verdicts lean on each other. */
class PremisesTest {
    private static final String EVEN = "import Bool op even : N -> Bool rule even(z) -> true ";

    private static Profile operation(Analysis analysis, String name) {
        return analysis.theory()
                .signature()
                .symbolsNamed(name)
                .get(0)
                .profiles()
                .get(0);
    }

    private static Verdict<StuckCall> convertible(String declarations) {
        Analysis analysis = Specs.with(declarations);
        return DeepStack.call(() -> analysis.convertibility(operation(analysis, "f"), Budget.unlimited()));
    }

    @Test
    void aGuardMayCallItsOwnOperationWhicheverVerdictIsAskedFirst() {
        for (boolean coverageFirst : List.of(true, false)) {
            Analysis analysis = Specs.with(
                    EVEN + "rule even(s(x)) -> true if even(x) = false rule even(s(x)) -> false if even(x) = true");
            Profile even = operation(analysis, "even");
            List<Supplier<Verdict<?>>> questions = List.of(
                    () -> analysis.decision(even, Budget.unlimited()).verdict(),
                    () -> analysis.convertibility(even, Budget.unlimited()));
            assertEquals(
                    "checked",
                    questions
                            .get(coverageFirst ? 0 : 1)
                            .get()
                            .theorem()
                            .orElseThrow()
                            .evidence());
            assertEquals(
                    "checked",
                    questions
                            .get(coverageFirst ? 1 : 0)
                            .get()
                            .theorem()
                            .orElseThrow()
                            .evidence());
        }
    }

    @Test
    void aGuardOnTheSameCallIsACircle() {
        Analysis analysis = Specs.with(
                EVEN + "rule even(s(x)) -> true if even(s(x)) = false rule even(s(x)) -> false if even(s(x)) = true");
        assertEquals(
                "unknown",
                analysis.decision(operation(analysis, "even"), Budget.unlimited())
                        .verdict()
                        .word());
    }

    @Test
    void aGuardMayBindTheResultOfARecursiveCall() {
        assertEquals(
                "checked",
                convertible("op f : N -> N rule f(z) -> z rule f(s(x)) -> s(s(y)) if f(x) = y")
                        .theorem()
                        .orElseThrow()
                        .evidence());
    }

    @Test
    void aCallAvoidsAGapByItsGuardOrByTheShapeOfAResult() {
        String gaps = "op pred : N -> N rule pred(s(x)) -> x op f : N -> N ";
        assertEquals(
                "checked",
                convertible(gaps + "rule f(z) -> z rule f(x) -> pred(x) if x != z")
                        .theorem()
                        .orElseThrow()
                        .evidence());
        assertEquals(
                "checked",
                convertible(gaps + "op g : N -> N rule g(z) -> s(z) rule g(s(x)) -> g(x) rule f(x) -> pred(g(x))")
                        .theorem()
                        .orElseThrow()
                        .evidence());
        assertEquals("no", convertible(gaps + "rule f(x) -> pred(x)").word());
    }

    @Test
    void aRecursionKeepsClearOfItsOwnGap() {
        String rules =
                "import Int var n : Int op f, down : Int -> Int rule down(0) -> 0 rule down(n) -> down(n - 1) if n > 0 rule f(n) -> 0 if n < 0 rule f(n) -> down(n) if n >= 0";
        assertEquals("checked", convertible(rules).theorem().orElseThrow().evidence());
    }

    @Test
    void fewCallsAreRunEvenIfAnotherOrderLoops() {
        assertEquals(
                "checked",
                convertible(
                                "op f, loop : N op first : N, N -> N rule loop -> s(loop) rule first(x, y) -> x rule f -> first(z, loop)")
                        .theorem()
                        .orElseThrow()
                        .evidence());
    }
}
