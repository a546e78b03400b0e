package dev.lacuna.internal.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.Samples;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ContentAssistTest {
    private static final String LISTS = """
            spec A
              sort N, L
              ctor 0 : N
              ctor s : N -> N
              ctor nil : L
              ctor :: : N, L -> L
              op size : L -> N
              op + : N, N -> N
              var x, y : N
              var l : L
              rule size(nil) -> 0
              rule x + y -> x
              %s
            end
            """;

    private static List<Proposal> proposals(Caret caret) {
        return ContentAssist.at(caret.project(), caret.read(), caret.offset(), Caret.budget());
    }

    private static String labels(String line) {
        return proposals(Caret.in(LISTS.formatted(line), "base.lac", Samples.BASE)).stream()
                .map(Proposal::label)
                .collect(Collectors.joining(" | "));
    }

    private static String applied(String text) {
        Caret caret = Caret.in(text);
        return caret.after(proposals(caret).get(proposals(caret).size() - 1).change());
    }

    @Test
    void operandsFitTheExpectedSort() {
        assertEquals("l | nil | ::", labels("eval size(‸"));
        assertEquals("x | y | 0 | s | size | +", labels("eval size(‸ :: nil)"));
        assertEquals("s | size", labels("solve s‸ = x"));
        assertEquals("l | k | nil | ::", labels("solve exists k : L . l != ‸"));
    }

    @Test
    void aPatternHasConstructorsAndARightSideTheRulesVariables() {
        assertEquals("x | y | 0 | s", labels("rule s(‸) -> 0"));
        assertEquals("y | 0 | s | size | +", labels("rule size(y :: l) -> ‸"));
    }

    @Test
    void theMissingCasesFollowRule() {
        assertTrue(labels("rule ‸").startsWith("size(x :: l) -> ? | x | "));
        assertEquals("size(x :: l) -> ? | size", labels("rule si‸"));
    }

    @Test
    void eachPlaceHasItsOwnWords() {
        assertEquals("Naturals | Bool | Int | Real", labels("import ‸"));
        assertEquals("N | L", labels("op f : N -> ‸"));
        assertEquals("", labels("op ‸"));
        assertEquals("", labels("// ‸"));
        assertEquals("assoc | comm | id: | partial", labels("op f : N, N -> N [‸"));
        assertEquals("valid | reducible", labels("check ‸"));
        assertEquals(":: | + | if | otherwise", labels("rule s(x) -> x ‸"));
        assertEquals("rule | rule | rule if", labels("ru‸"));
        assertEquals("op | op", labels("op‸"));
    }

    @Test
    void argumentsAndTemplatesHaveTabStops() {
        assertEquals(LISTS.formatted("eval size(‹L›)"), applied(LISTS.formatted("eval si‸")));
        assertEquals("\r\n spec ‹Name›\r\n   ‹›\r\n end", applied("\r\n sp‸"));
    }
}
