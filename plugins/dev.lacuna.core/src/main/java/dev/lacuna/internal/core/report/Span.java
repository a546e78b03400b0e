package dev.lacuna.internal.core.report;

/** A stretch of a file's text, in UTF-16 code units. */
public record Span(int offset, int length) {
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    public int end() {
        return offset + length;
    }

    /** Whether a caret at this offset is in the span or at one of its ends. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }
}
