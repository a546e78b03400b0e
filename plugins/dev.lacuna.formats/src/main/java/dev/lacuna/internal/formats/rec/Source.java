package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One file that is being read.
 *
 * @param includedAt for any file but the checked one, the place in the checked one that brought it in
 */
record Source(Path path, String text, Optional<Span> includedAt) {
    /** Where the checked file shows a stretch of this one. */
    Span visible(Span span) {
        return includedAt.orElse(span);
    }

    /** The problem as the checked file reports it. */
    Problem report(Problem problem) {
        return includedAt
                .map(span -> new Problem(
                        problem.code(),
                        span,
                        "in " + path.getFileName() + ", line "
                                + new Lines(text).line(problem.span().offset()) + ": " + problem.message()))
                .orElse(problem);
    }
}
