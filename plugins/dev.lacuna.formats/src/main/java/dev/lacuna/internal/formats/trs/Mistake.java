package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;

/** Ends the reading of one rule or declaration. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Mistake(Code code, Span span, String message) {
        super(message, null, false, false);
        this.problem = new Problem(code, span, message);
    }

    public static Mistake tooDeep(Span span) {
        return new Mistake(Code.LIMIT, span, DeepStack.TOO_DEEP);
    }

    public Problem problem() {
        return problem;
    }
}
