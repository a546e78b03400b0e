package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class SubtermsTest {
    private final Spec bags = Spec.of(
            "sort E, B subsort E < B ctor a : E ctor e : B ctor g : B -> B ctor + : B, B -> B [assoc comm id: e] ctor * : B, B -> B [id: e] var x, y : B var u : E");

    private boolean isProperPart(String whole, String part) {
        return new Subterms(bags.context()).isProperPart(bags.term(whole), bags.term(part));
    }

    @Test
    void underAnIdentitySomethingSolidMustBeLeftOver() {
        assertTrue(isProperPart("g(x)", "x")
                && isProperPart("x + u + y", "y + x")
                && isProperPart("x * a", "x")
                && isProperPart("g(x) + y", "x"));
        assertFalse(isProperPart("x + y", "x")
                || isProperPart("u + x", "u")
                || isProperPart("g(x + e)", "g(x)")
                || isProperPart("g(x)", "y"));
        assertFalse(isProperPart("x", "x") || isProperPart("x * y", "x"));
    }

    @Test
    void nothingIsKnownOfThePartsOfAnUnsettledNest() {
        Subterms subterms =
                new Subterms(bags.doubting(Set.of("+", "g"), Set.of()).context());
        assertFalse(subterms.isPart(bags.term("u + x"), bags.term("x")));
        assertTrue(subterms.isPart(bags.term("g(x)"), bags.term("x")));
    }

    private static List<List<Pair>> remaining(Spec spec, Argument argument, String... symbols) {
        return new DependencyPairs(spec.context()).remaining(argument, DependencyPairsTest.pairs(spec, symbols));
    }

    @Test
    void aProjectionRemovesThePairsThatShrink() {
        Spec spec = DependencyPairsTest.rules("rule h(s(x), y) -> h(x, s(y)) rule h(x, s(y)) -> h(x, y)");
        IntFunction<List<List<Pair>>> projected =
                index -> remaining(spec, new Argument.Subterm(Map.of(spec.symbol("h"), index)), "h");
        assertEquals(
                List.of("h(x, s(y)) > h(x, y)"),
                DependencyPairsTest.show(projected.apply(0).get(0)));
        assertRejected("no part of the one before", () -> projected.apply(1));
        assertRejected("no argument is chosen", () -> projected.apply(2));
        assertRejected("no argument is chosen", () -> remaining(spec, new Argument.Subterm(Map.of()), "h"));
    }

    private static List<List<Pair>> bySizeChange(String rules) {
        return remaining(DependencyPairsTest.rules(rules), new Argument.SizeChange(), "f", "g", "h");
    }

    @Test
    void sizeChangeFollowsArgumentsRoundACycle() {
        assertEquals(List.of(), bySizeChange("rule h(s(x), y) -> h(y, x)"));
        assertEquals(List.of(), bySizeChange("rule f(x) -> h(0, x) rule h(x, s(y)) -> g(y) rule g(x) -> f(x)"));
    }

    @Test
    void sizeChangeRejectsLoops() {
        for (String loop : List.of(
                "rule h(x, y) -> h(y, x)",
                "rule h(s(x), y) -> h(x, s(y)) rule h(x, s(y)) -> h(s(x), y)",
                "rule f(s(x)) -> g(x) rule g(x) -> f(s(x))",
                "rule h(s(x), y) -> h(s(x), x)")) {
            assertRejected("no argument shrinks", () -> bySizeChange(loop));
        }
    }
}
