package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.kernel.Argument;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubtermCriterionTest {
    private static List<String> projections(String declarations) {
        return Alone.arguments(new SubtermCriterion(), declarations).stream()
                .map(argument -> ((Argument.Subterm) argument).projection().toString())
                .toList();
    }

    @Test
    void itTakesAckermannsFunctionInTwoRounds() {
        assertEquals(
                List.of("{f=0}", "{f=1}"),
                projections(
                        "op f : N, N -> N rule f(z, y) -> s(y) rule f(s(x), z) -> f(x, s(z)) rule f(s(x), s(y)) -> f(x, f(s(x), y))"));
    }

    @Test
    void eachOperationOfAGroupHasItsOwnArgument() {
        assertEquals(
                List.of("{f=0, g=1}"),
                projections("op f, g : N, N -> N rule f(s(x), y) -> g(s(y), x) rule g(y, x) -> f(x, y)"));
    }

    @Test
    void argumentsThatSwapOrStayAreNotForIt() {
        assertEquals(List.of(), projections("op f : N, N -> N rule f(s(x), y) -> f(y, x)"));
        assertEquals(List.of(), projections("op f : N -> N rule f(s(x)) -> f(s(x))"));
    }

    @Test
    void aMultisetShrinksOnlyIfWhatIsTakenCannotBeEmpty() {
        String bags =
                "sort B subsort N < B ctor none : B ctor + : B, B -> B [assoc comm id: none] op f : B -> N var b, c : B ";
        assertEquals(List.of("{f=0}"), projections(bags + "rule f(x + b) -> f(b)"));
        assertEquals(List.of(), projections(bags + "rule f(c + b) -> f(b)"));
    }
}
