package dev.lacuna.internal.ide.highlight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.ide.highlight.Highlight.Kind;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    private static String coloured(Kind kind, String text) {
        return Highlighter.highlights(text).stream()
                .filter(highlight -> highlight.kind() == kind)
                .map(highlight -> text.substring(
                        highlight.span().offset(), highlight.span().end()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void softKeywordsAreKeywordsOnlyWhereTheyActAsOne() {
        assertEquals(
                "sort op partial op rule if",
                coloured(Kind.KEYWORD, "sort L op sort : L [partial] op partial : L rule if(sort) -> `rule` if valid"));
    }

    @Test
    void eachKindHasItsTokens() {
        String text = "rule f(x1, 10) → ? if x ≠ 0.5 + `//` // rule\r\nend";
        assertEquals("10 0.5", coloured(Kind.NUMBER, text));
        assertEquals("→ ≠ +", coloured(Kind.OPERATOR, text));
        assertEquals("?", coloured(Kind.HOLE, text));
        assertEquals("// rule", coloured(Kind.COMMENT, text));
    }

    @Test
    void halfTypedTextKeepsItsColours() {
        assertEquals("rule sort rule", coloured(Kind.KEYWORD, "rule f(`x, [ ->\nsort A $ rule"));
    }
}
