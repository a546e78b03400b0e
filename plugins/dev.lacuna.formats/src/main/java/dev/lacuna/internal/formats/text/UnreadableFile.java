package dev.lacuna.internal.formats.text;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;

/** A file that cannot be had as text. The message does not repeat the file's name. */
public final class UnreadableFile extends Exception {
    private static final long serialVersionUID = 1L;

    private final Code code;

    UnreadableFile(Code code, String message) {
        super(message);
        this.code = code;
    }

    public Problem at(Span span) {
        return new Problem(code, span, String.valueOf(getMessage()));
    }
}
