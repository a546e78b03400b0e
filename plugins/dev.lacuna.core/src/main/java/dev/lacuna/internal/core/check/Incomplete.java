package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The problem at an operation that is not covered, or not known to be. */
final class Incomplete {
    private static final int MAX_NOTES = 8;

    private Incomplete() {}

    static Optional<Problem> check(OperationReport operation) {
        String name = "`" + operation.profile().name() + "`";
        boolean partial = operation.profile().isPartial();
        return operation
                .covered()
                .counterexample()
                .map(witness -> new Problem(
                                Code.INCOMPLETE,
                                operation.span(),
                                name + (partial ? " is partial" : " is not completely defined") + ": no rule rewrites "
                                        + witness.text())
                        .withNotes(notes(operation)))
                .or(() -> operation
                        .covered()
                        .whyUnknown()
                        .map(reason -> new Problem(
                                Code.UNDECIDED,
                                operation.span(),
                                "cannot tell whether " + name + " is covered: " + reason)))
                .map(problem -> partial ? problem.as(Severity.INFORMATION) : problem);
    }

    private static List<String> notes(OperationReport operation) {
        List<String> notes = new ArrayList<>();
        operation.missingText().stream().limit(MAX_NOTES).forEach(missing -> notes.add("missing: " + missing));
        int rest = operation.missingText().size() - notes.size();
        if (rest > 0 || operation.moreMissing()) {
            notes.add(
                    rest == 0
                            ? "there may be more"
                            : "and " + (operation.moreMissing() ? "over " : "") + rest + " more");
        }
        return notes;
    }
}
