package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.kernel.Argument;
import java.util.List;
import org.junit.jupiter.api.Test;

class SizeChangePrincipleTest {
    private static List<Argument> arguments(String rules) {
        return Alone.arguments(new SizeChangePrinciple(), "op f : N, N -> N " + rules);
    }

    @Test
    void itFollowsArgumentsThatSwap() {
        assertEquals(List.of(new Argument.SizeChange()), arguments("rule f(s(x), y) -> f(y, x)"));
    }

    @Test
    void twoCallsThatEachEndMayNotEndTogether() {
        assertEquals(List.of(), arguments("rule f(s(x), y) -> f(x, s(y)) rule f(x, s(y)) -> f(s(x), y)"));
    }
}
