package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.kernel.Argument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LinearPolynomialsTest {
    private static final String MINUS =
            "op f, minus : N, N -> N rule minus(x, z) -> x rule minus(s(x), s(y)) -> minus(x, y) rule f(s(x), s(y)) -> s(f(minus(x, y), s(y))) ";

    private static List<Argument> arguments(String declarations) {
        return Alone.arguments(new OrderSearch((circuit, budget) -> new LinearPolynomials(circuit, 1)), declarations);
    }

    @Test
    void divisionBySubtractionWeighsTheSuccessor() {
        Map<String, List<Integer>> weights = new HashMap<>();
        ((Argument.Polynomial) arguments(MINUS).get(0))
                .coefficients()
                .forEach((head, factors) -> weights.put(head.symbol().name(), factors));
        assertTrue(weights.get("s").get(0) > weights.get("minus").get(0), weights::toString);
        assertEquals(1, weights.get("f").get(1));
    }

    @Test
    void aUsableRuleThatGrowsSpoilsIt() {
        assertEquals(List.of(), arguments(MINUS + "rule minus(x, y) -> s(x)"));
    }

    @Test
    void theWeightsOfACommutativeSymbolAreEqual() {
        String rules = "rule f(s(x), y) -> f(pair(x, s(y)), y) rule f(pair(x, y), l:N) -> f(x, l)";
        assertEquals(List.of(), arguments("op f : N, N -> N ctor pair : N, N -> N [comm] " + rules));
        assertFalse(arguments("op f : N, N -> N ctor pair : N, N -> N " + rules).isEmpty());
    }
}
