package dev.lacuna.internal.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.hover.Hovers;
import dev.lacuna.internal.language.LacunaProject;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class AxiomFixesTest {
    private static final String BAGS = "spec A sort N, Bag subsort N < Bag ctor 0 : N ctor s : N -> N ctor empty : Bag"
            + " ctor + : Bag, Bag -> Bag [assoc comm id: empty] op f : Bag -> N var n, m : N var b : Bag ";
    private static final String WORDS =
            "spec A sort L, W subsort L < W ctor a, b : L ctor ++ : W, W -> W [assoc] op f : W -> L var l : L var w : W ";

    private static FixAll all(String text) {
        return FixAll.of(new LacunaProject(), Caret.PATH, text, () -> Budget.ofSteps(1_000_000));
    }

    private static String split(String start, String rule) {
        Caret caret = Caret.in(start + rule + " end");
        return SplitRule.at(caret.read(), caret.offset())
                .map(fix -> fix.change().applyTo(caret.text()))
                .map(text -> {
                    assertTrue(
                            Caret.in(text)
                                    .check()
                                    .report()
                                    .specs()
                                    .get(0)
                                    .operations()
                                    .get(0)
                                    .covered()
                                    .isProved(),
                            text);
                    return text.substring(text.indexOf("rule"));
                })
                .orElse("");
    }

    @Test
    void aGapWithNoFiniteListGetsOneOtherwiseRule() {
        FixAll fixed = all(WORDS + "rule f(w ++ w) -> a end");
        assertEquals(WORDS + "rule f(w ++ w) -> a rule f(w) -> ? otherwise end", fixed.text());
        assertEquals(1, fixed.addedRules());
        assertFalse(fixed.gapsRemain());
    }

    @Test
    void fixingEndsWithNoGapAndFewRules() {
        for (String rules : List.of(
                BAGS + "rule f(n + b) -> n",
                BAGS + "rule f(0 + b) -> 0",
                BAGS + "rule f(n + n + b) -> 0",
                WORDS + "rule f(l) -> l rule f(a ++ w) -> a rule f(w ++ b) -> b",
                WORDS)) {
            FixAll fixed = all(rules + " end");

            assertFalse(fixed.gapsRemain(), fixed.text());
            assertTrue(fixed.addedRules() <= 10, fixed.text());
        }
    }

    @Test
    void aCollectionIsSplitIntoAnElementAndTheRest() {
        assertEquals("rule f(empty) -> 0 rule f(n + b) -> 0 end", split(BAGS, "rule f(‸b) -> 0"));
        assertEquals("rule f(a) -> a rule f(b) -> a rule f(l ++ w) -> a end", split(WORDS, "rule f(‸w) -> a"));
    }

    @Test
    void aSplitThatWouldGiveTheSameRuleIsNotOffered() {
        assertEquals("", split(BAGS + "ctor box : Bag -> Bag ", "rule f(‸b) -> 0"));
    }

    @Test
    void theHoverNamesTheIdentity() {
        Caret caret = Caret.in(BAGS.replace("ctor +", "ctor ‸+") + "end");
        assertEquals(
                "ctor + : Bag, Bag -> Bag [assoc comm id: empty]",
                Hovers.at(caret.check(), caret.offset(), path -> Optional.empty())
                        .orElseThrow()
                        .text());
    }
}
