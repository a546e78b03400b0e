package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives up on one rule, query or attribute at its first error. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Problem problem;

    public Rejected(@Nullable Problem problem) {
        super(null, null, false, false);
        this.problem = problem;
    }

    public Rejected(Code code, Span span, String message) {
        this(new Problem(code, span, message));
    }

    /** For a cause that has been reported already. */
    public static Rejected quietly() {
        return new Rejected(null);
    }

    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }
}
