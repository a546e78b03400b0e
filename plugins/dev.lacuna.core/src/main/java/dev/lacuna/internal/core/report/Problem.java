package dev.lacuna.internal.core.report;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Something to mark in a file.
 *
 * @param message one line, which stands alone in the Problems view
 * @param notes further lines, such as the missing cases or a rewrite trace
 */
public record Problem(Code code, Severity severity, Span span, String message, List<String> notes) {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    public Problem {
        // It may quote text that runs over several lines.
        message = LINE_BREAK.matcher(message).replaceAll(" ");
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
