package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * The verdicts on one {@code op} profile.
 *
 * @param span the operation's name; for an imported operation, the name in the {@code extend}
 * @param missing the uncovered cases, smallest first
 * @param missingText the same cases, printed
 * @param moreMissing whether the list was cut short
 */
public record OperationReport(
        Profile profile,
        Span span,
        Verdict<Witness> covered,
        Verdict<Witness> convertible,
        List<MissingCase> missing,
        List<String> missingText,
        boolean moreMissing) {
    public OperationReport {
        missing = List.copyOf(missing);
        missingText = List.copyOf(missingText);
    }

    /** The call that no rule rewrites, or else the one that cannot reach a value. */
    public Optional<Witness> witness() {
        return covered.counterexample().or(convertible::counterexample);
    }
}
