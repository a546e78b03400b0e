package dev.lacuna.internal.ide.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypingTest {
    private static int indent(String marked) {
        Caret caret = Caret.in(marked);
        return Indenter.at(caret.text(), caret.offset(), "  ").length();
    }

    @Test
    void aNewLineIsIndentedByWhatComesBeforeIt() {
        assertEquals(0, indent("‸"));
        assertEquals(2, indent("spec A‸"));
        assertEquals(3, indent("spec A\n   sort N // Note.‸\nend"));
        assertEquals(4, indent("spec A\n  rule f(x) ->‸"));
        assertEquals(4, indent("spec A\n  rule f(x) -> g(x‸)"));
        assertEquals(4, indent("spec A\n  rule f(x) -> x‸ if x = x"));
        assertEquals(2, indent("spec A\n  rule f(x) ->\n      x‸"));
        assertEquals(0, indent("spec A\n  sort N\n  ‸end"));
        assertEquals(0, indent("spec A\n  sort N\nend‸"));
    }

    @Test
    void togglingACommentTwiceRestoresTheText() {
        String text = "  a\r\n\r\n    // b\r\nc";
        String once = ToggleComment.of(text, Span.between(3, text.indexOf('c'))).applyTo(text);
        assertEquals("  // a\r\n\r\n  //   // b\r\nc", once);
        assertEquals(
                text, ToggleComment.of(once, Span.between(0, once.indexOf('c'))).applyTo(once));
    }

    @Test
    void specsCommentsAndTheRulesOfOneSymbolFold() {
        Caret caret = Caret.in(Samples.RICH, "base.lac", Samples.BASE);
        assertEquals(
                List.of("COMMENT 2", "SPEC 24", "DECLARATIONS 3", "DECLARATIONS 2"),
                Fold.allIn(caret.read()).stream()
                        .map(fold -> fold.kind() + " "
                                + caret.at(fold.span()).lines().count())
                        .toList());
    }
}
