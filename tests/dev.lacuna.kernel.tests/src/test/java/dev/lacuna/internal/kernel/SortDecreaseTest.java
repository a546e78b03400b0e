package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import java.util.Collections;
import org.junit.jupiter.api.Test;

class SortDecreaseTest {
    private static final String SORTS = "sort A, B, C subsort A < B ctor a : A ctor b : B ctor c : C var x, y : B ";
    private static final String OVERLOADED = "op f : A -> A op f : B -> B ";

    private static boolean holds(String declarations) {
        return Spec.of(SORTS + declarations).system().isSortDecreasing();
    }

    @Test
    void aRightSideMustFitForEveryChoiceOfSubsorts() {
        assertTrue(holds("op g : B -> C rule g(x) -> c"));
        assertTrue(holds(OVERLOADED + "rule f(x) -> x rule f(a) -> ?"));
        assertFalse(holds(OVERLOADED + "rule f(x) -> b"));
        assertFalse(holds("op g : A, B -> A op g : B, B -> B rule g(x, y) -> y"));
    }

    @Test
    void droppingAnIdentityCanMakeTheLeftSideSmaller() {
        String union = OVERLOADED + "ctor + : B, B -> B [id: b] ";
        assertFalse(holds(union + "rule f(x + y) -> b"));
        assertTrue(holds(union + "rule f(x + y) -> a rule f(x + a) -> ?"));
    }

    @Test
    void anIllSortedRightSideHasNoSortToKeep() {
        Spec spec = Spec.of(SORTS + "op g : A -> C op h : B -> C");
        Symbol narrow = spec.symbol("g");
        assertFalse(spec.withRules(new Rule(spec.call("h(x)"), narrow.apply(spec.term("x"))))
                .system()
                .isSortDecreasing());
        assertFalse(spec.withRules(new Rule(narrow.apply(spec.term("x")), narrow.apply(spec.term("b"))))
                .system()
                .isSortDecreasing());
    }

    @Test
    void withoutOverloadingNoChoicesAreNeeded() {
        String places = String.join(", ", Collections.nCopies(11, "B"));
        assertTrue(holds("op g : " + places + " -> B rule g(" + places.replace("B", "_") + ") -> a"));
    }

    @Test
    void tooManyChoicesAreNotTried() {
        String places = String.join(", ", Collections.nCopies(11, "B"));
        assertFalse(holds(OVERLOADED + "op g : " + places + " -> B rule f(g(" + places.replace("B", "_") + ")) -> a"));
    }
}
