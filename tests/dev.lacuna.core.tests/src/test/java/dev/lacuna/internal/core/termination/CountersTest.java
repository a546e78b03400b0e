package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.model.Rational;
import java.util.List;
import org.junit.jupiter.api.Test;

class CountersTest {
    private static List<Argument.Ranking> rankings(String declarations) {
        return Alone.arguments(new Counters(), declarations).stream()
                .map(Argument.Ranking.class::cast)
                .toList();
    }

    private static List<String> measures(String declarations) {
        return rankings("import Int var i, n : Int " + declarations).stream()
                .map(ranking ->
                        ranking.measures().values().iterator().next().toString().replaceAll("`(\\d):Int", "x$1"))
                .toList();
    }

    @Test
    void aComparisonSuggestsItsDifference() {
        assertEquals(List.of("-(x1, x0)"), measures("op f : Int, Int -> Int rule f(i, n) -> f(i + 1, n) if i < n"));
    }

    @Test
    void theBoundAndTheFallMayBeInDifferentCalls() {
        assertEquals(List.of("x0"), measures("op f, g : Int -> Int rule f(n) -> g(n) if n > 0 rule g(n) -> f(n - 1)"));
    }

    @Test
    void aNumberNeedsABoundInTheDirectionThatItMoves() {
        assertEquals(List.of(), measures("op f : Int -> Int rule f(n) -> f(n - 1) if n != 0"));
        assertEquals(List.of(), measures("op f : Int -> Int rule f(n) -> f(n + 1) if n > 0"));
    }

    @Test
    void aGuardThatFailsIsNoBoundIfTheArgumentCanBeStuck() {
        String rules = "op f : Int -> Int rule f(n) -> 0 if n <= 0 rule f(n) -> f(n - 1) otherwise ";
        assertEquals(1, measures(rules).size());
        assertEquals(List.of(), measures(rules + "op stuck : Int"));
    }

    @Test
    void aRealMustFallByAFixedAmount() {
        String reals = "import Real op f : Real -> Real var r : Real ";
        assertTrue(rankings(reals + "rule f(r) -> f(r - 1/8) if r > 0")
                        .get(0)
                        .step()
                        .compareTo(Rational.of(1, 8))
                <= 0);
        assertEquals(List.of(), rankings(reals + "rule f(r) -> f(r / 2) if r > 0"));
    }

    @Test
    void allRewritingEndsOnlyIfANumberHasOneNormalForm() {
        // With m as `coin`, each round can add 1 - 0 to n.
        String rules =
                "import Int var m, n : Int op f : Int, Int -> Int op coin : Int rule f(n, m) -> f(n - 1 + m - m, m) if n > 0 rule coin -> 0 ";
        assertEquals("yes", Specs.with(rules).termination(Budget.unlimited()).word());
        GaveUp failure = assertThrows(
                GaveUp.class, () -> Specs.with(rules + "rule coin -> 1").termination(Budget.unlimited()));
        assertTrue(failure.reason().contains("agree wherever they overlap"), failure.reason());
    }
}
