package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RuleSystemTest {
    private static final String BAGS =
            "sort E, B, N subsort E < B ctor a : E ctor e : B ctor n : N op f : B -> N var x, y : B var u, v : E ";
    private static final String UNION = BAGS + "ctor + : B, B -> B [assoc comm id: e] ";

    private static boolean settles(Spec spec, String symbol) {
        return spec.system().isSettled(spec.symbol(symbol));
    }

    @Test
    void aLeftSideThatCanShrinkUnsettlesItsKind() {
        assertTrue(settles(Spec.of(UNION + "rule u + a + x -> x"), "a"));
        Spec spec = Spec.of(UNION + "rule u + x -> x");
        assertFalse(settles(spec, "a"));
        assertTrue(settles(spec, "f"));
        assertRejected("leaves it open", () -> spec.system().rulesFor(spec.symbol("a")));
        assertFalse(settles(Spec.of(UNION + "rule u + e -> u"), "a"));
        assertFalse(settles(Spec.of(UNION + "ctor * : B, B -> B [id: e] rule u + (x * y) -> u"), "a"));
        assertTrue(settles(Spec.of(UNION + "ctor g : B -> B rule u + g(x) -> u"), "a"));
    }

    @Test
    void anIrregularSymbolUnsettlesItsKind() {
        for (String irregular : List.of(
                "ctor + : B, E -> B [assoc]",
                "ctor + : B, B -> B [id: e] rule e -> a",
                "op o : B ctor + : B, B -> B [id: o]",
                "ctor g : B -> B ctor + : B, B -> B [id: g(e)]",
                "ctor + : B, B -> E [id: e]")) {
            assertFalse(settles(Spec.of(BAGS + irregular), "a"), irregular);
        }
        assertTrue(settles(Spec.of(BAGS + "ctor + : B, B -> B [comm id: e] ctor + : E, B -> B [comm id: e]"), "a"));
    }

    @Test
    void anIdentityMustBeOneElementOnBothSides() {
        Spec spec = Spec.of(BAGS + "ctor + : B, B -> B [id: e]");
        Identity both = new Identity(spec.profile("+"), spec.term("e"), true, true);
        assertTrue(settles(spec.withIdentities(both, both), "a"));
        assertFalse(settles(spec.withIdentities(), "a"));
        assertFalse(settles(spec.withIdentities(both, new Identity(both.profile(), spec.term("a"), true, true)), "a"));
        Spec union = Spec.of(UNION);
        for (boolean left : List.of(true, false)) {
            Spec oneSided = spec.withIdentities(new Identity(both.profile(), both.element(), left, !left));
            assertFalse(settles(oneSided, "a"));
            assertEquals(
                    spec.term("a + e").size(),
                    oneSided.system().canonical(spec.term("a + e")).size());
            assertTrue(
                    settles(union.withIdentities(new Identity(union.profile("+"), union.term("e"), left, !left)), "a"));
        }
    }

    @Test
    void aRuleWhoseVariablesNeedNotBeValuesUnsettlesItsHead() {
        assertFalse(settles(Spec.of(BAGS + "op o : B ctor + : B, B -> B [id: o] rule f(x + y) -> n"), "f"));
        Spec spec = Spec.naturals("op f : Nat -> Nat rule f(x) -> y if y = x");
        assertTrue(settles(spec, "f"));
        assertFalse(settles(spec.withRules(new Rule(spec.call("f(x)"), spec.term("y"))), "f"));
    }

    @Test
    void aSymbolInDoubtOrOfAnotherSpecIsNotRigid() {
        Spec spec = Spec.of(UNION + "rule f(a) -> n");
        assertEquals(
                spec.symbols("a", "e", "n"),
                spec.signature().symbols().stream()
                        .filter(spec.system()::isRigid)
                        .toList());
        assertFalse(spec.doubting(Set.of("a"), Set.of()).system().isRigid(spec.symbol("a")));
        assertFalse(spec.system().isRigid(Spec.of(BAGS).symbol("a")));
        assertFalse(Spec.integers("").system().isRigid(Spec.integers("").symbol("+")));
    }

    @Test
    void equalTermsHaveOneCanonicalForm() {
        Spec spec = Spec.of(UNION);
        assertEquals(spec.term("f(x + (y + a))"), spec.system().canonical(spec.term("f((a + e) + (y + x))")));
        assertEquals(spec.term("e"), spec.system().canonical(spec.term("e + e")));
    }

    private static boolean keeps(Spec larger, Spec base) {
        return new Kernel(larger.system()).accepts(base.system());
    }

    @Test
    void anExtensionKeepsTheMeaningIfItOnlyAddsNewThings() {
        String base = UNION + "rule f(a) -> n ";
        Spec larger = Spec.of(base + "sort C, D subsort C < D ctor c : B -> C op g : C -> B rule g(c(x)) -> x");
        assertTrue(keeps(larger, Spec.of(base)));
        assertFalse(keeps(larger.doubting(Set.of("g"), Set.of()), Spec.of(base)));
        assertFalse(keeps(larger.doubting(Set.of(), Set.of(new Sort("C"))), Spec.of(base)));
        assertFalse(keeps(Spec.of(base), larger));
        assertFalse(keeps(Spec.of(base), Spec.of(base + "op g : N")));
        for (String change : List.of(
                "ctor b : E",
                "sort C subsort C < B",
                "sort C subsort B < C",
                "rule f(e) -> n",
                "op f : E -> N",
                "op * : B, B -> B [id: e] rule x * y -> a")) {
            assertFalse(keeps(Spec.of(base + change), Spec.of(base)), change);
        }
        assertFalse(keeps(Spec.of(base.replace("id: e", "id: a")), Spec.of(base)));
        assertFalse(keeps(Spec.of("import Int"), Spec.of("sort Int")));
    }

    @Test
    void inAnUnsettledKindAnyNewSymbolMayChangeTheMeaning() {
        String base = UNION + "rule u + x -> x ";
        assertTrue(keeps(Spec.of(base + "op g : N"), Spec.of(base)));
        assertFalse(keeps(Spec.of(base + "op g : B"), Spec.of(base)));
    }
}
