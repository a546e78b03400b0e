package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.kernel.Argument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PathOrdersTest {
    private static List<Argument> arguments(String declarations) {
        return Alone.arguments(new OrderSearch(PathOrders::new), declarations);
    }

    @Test
    void aConstructorCanRankAboveMultiplication() {
        String rules = """
                op f : N -> N op +, * : N, N -> N ctor square : N -> N
                rule z + y -> y rule s(x) + y -> s(x + y) rule z * y -> z rule s(x) * y -> y + x * y
                rule f(square(x)) -> f(x * x)
                """;
        Map<String, Integer> ranks = new HashMap<>();
        ((Argument.PathOrder) arguments(rules).get(0))
                .filters()
                .forEach((head, filter) -> ranks.put(head.symbol().name(), filter.precedence()));
        assertTrue(ranks.get("square") > ranks.get("*"), ranks::toString);
    }

    @Test
    void noOrderOrientsALoop() {
        assertEquals(List.of(), arguments("op f, g : N -> N rule g(x) -> s(x) rule f(s(x)) -> f(g(x))"));
    }
}
