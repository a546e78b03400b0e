package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LinearisationTest {
    private final Spec ints = Spec.integers("op f : Int -> Int");
    private final Spec reals = Spec.reals("");

    /** The unknowns are a, b and c, in the order in which they are met. */
    private static void assertReads(Spec spec, String facts, String... expected) {
        assertEquals(
                List.of(expected),
                spec.given("values x y; normal z; " + facts).goal().inequalities().stream()
                        .map(found -> new TreeMap<>(found.factors())
                                        .entrySet().stream()
                                                .map(entry ->
                                                        entry.getValue().text() + "abc".charAt(entry.getKey()) + " ")
                                                .collect(Collectors.joining())
                                + found.constant().text()
                                + (found.strict() ? " > 0" : " >= 0"))
                        .toList());
    }

    @Test
    void eachComparisonHasItsSideAndStrictness() {
        assertReads(reals, "x > 1; x >= 1; x < 1; x <= 1", "1a -1 > 0", "1a -1 >= 0", "-1a 1 > 0", "-1a 1 >= 0");
        assertReads(reals, "~(x > 1); (x >= 1) = false; false != (x < 1)", "-1a 1 >= 0", "-1a 1 > 0", "-1a 1 > 0");
    }

    @Test
    void anEquationIsTwoInequalities() {
        assertReads(reals, "x = 1; x != 2", "1a -1 >= 0", "-1a 1 >= 0");
    }

    @Test
    void whatMayBeStuckSaysNothing() {
        assertReads(ints, "z > 1; ~(z > 1); z = 1; 1 = z; f(x) > 0; (x > 0) = (z > 0); x > 0 ∨ x < 0");
    }

    @Test
    void linearTermsAreMultipliedOut() {
        assertReads(reals, "-(x) + 2 * y - (x * 3 + y / 2) > 0", "-4a 3/2b 0 > 0");
    }

    @Test
    void otherTermsAreUnknowns() {
        assertReads(reals, "x * x > 0; x * x > 1; x ^ 2 > 0", "1b 0 > 0", "1b -1 > 0", "1c 0 > 0");
        assertReads(reals, "x / root(x^2 - 2, 2) > 0", "1c 0 > 0");
        assertReads(ints, "x % (2 ^ 1) > 0", "1c -1 >= 0");
    }

    @Test
    void aQuotientIsBoundedByItsRemainder() {
        assertReads(ints, "x / 3 > 0", "1a -3b 0 >= 0", "-1a 3b 2 >= 0", "1b -1 >= 0");
        assertReads(ints, "x % (0 - 3) > 0", "1a 3b 0 >= 0", "-1a -3b 2 >= 0", "1a 3b -1 >= 0");
    }
}
