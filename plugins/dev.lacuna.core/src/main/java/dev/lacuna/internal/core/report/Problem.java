package dev.lacuna.internal.core.report;

import java.util.List;

/**
 * Something to mark in a file.
 *
 * @param message one line, which stands alone in the Problems view
 * @param notes further lines, such as the missing cases or a rewrite trace
 */
public record Problem(Code code, Severity severity, Span span, String message, List<String> notes) {
    public Problem {
        notes = List.copyOf(notes);
    }

    public Problem(Code code, Span span, String message) {
        this(code, code.severity(), span, message, List.of());
    }

    public Problem as(Severity other) {
        return new Problem(code, other, span, message, notes);
    }

    public Problem withNotes(List<String> lines) {
        return new Problem(code, severity, span, message, lines);
    }
}
