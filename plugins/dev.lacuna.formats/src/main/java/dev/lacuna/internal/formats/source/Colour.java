package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.report.Span;

/** A token that an editor colours. */
public record Colour(Span span, Kind kind) {
    /** What the token is. */
    public enum Kind {
        KEYWORD,
        COMMENT,
        NUMBER,
        STRING
    }
}
