package dev.lacuna.internal.ide.highlight;

import dev.lacuna.internal.core.report.Span;

/** A stretch of text with a colour of its own. None crosses a line end. */
public record Highlight(Span span, Kind kind) {
    /** What the text is. */
    public enum Kind {
        /** Also the words in brackets, such as {@code comm}. */
        KEYWORD,
        COMMENT,
        NUMBER,
        STRING,
        /** Operators, connectives and arrows. */
        OPERATOR,
        HOLE
    }
}
