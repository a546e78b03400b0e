package dev.lacuna.internal.formats.maude.syntax;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;

/** Ends the reading of one statement. */
public final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Malformed(Code code, Span span, String message) {
        super(message, null, false, false);
        problem = new Problem(code, span, message);
    }

    public Problem problem() {
        return problem;
    }
}
