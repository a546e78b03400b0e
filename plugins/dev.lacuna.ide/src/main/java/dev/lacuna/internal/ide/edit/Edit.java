package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.core.report.Span;

/** Replaces a stretch of text. */
public record Edit(Span span, String text) {
    public static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }
}
