package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.maude.model.Part;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * One file that is being read.
 *
 * @param problems takes them with places in this file, and shows them where the checked file can
 */
record Source(Path path, Part.Origin origin, Consumer<Problem> problems) {
    /** A file that this one loads at some place. */
    Source loading(Path other, String text, Part.Origin itsOrigin, Span at) {
        Lines lines = new Lines(text);
        return new Source(other, itsOrigin, problem -> {
            if (problem.severity() == Severity.ERROR) {
                problems.accept(new Problem(
                        problem.code(),
                        at,
                        "in " + other.getFileName() + ", line "
                                + lines.line(problem.span().offset()) + ": " + problem.message()));
            }
        });
    }

    void report(Code code, Span span, String message) {
        problems.accept(new Problem(code, span, message));
    }
}
