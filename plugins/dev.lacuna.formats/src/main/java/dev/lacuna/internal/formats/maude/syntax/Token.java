package dev.lacuna.internal.formats.maude.syntax;

import dev.lacuna.internal.core.report.Span;
import java.util.List;

/** A word, a string, or one of the characters that stand alone. Its text is in composed form. */
public record Token(String text, Span span, boolean startsLine) {
    public boolean is(String word) {
        return text.equals(word);
    }

    /** By how much the token changes the number of open parentheses. */
    public int nesting() {
        return is("(") ? 1 : is(")") ? -1 : 0;
    }

    public static Span span(List<Token> tokens) {
        return Span.between(
                tokens.get(0).span.offset(), tokens.get(tokens.size() - 1).span.end());
    }
}
