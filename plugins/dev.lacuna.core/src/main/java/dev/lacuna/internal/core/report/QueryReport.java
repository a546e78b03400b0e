package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a query.
 *
 * @param result for {@code solve}, whether there is a solution; its {@code no} has a witness with an empty text
 * @param answer the solved form or the normal form
 * @param notes lines that show why the result is right
 */
public record QueryReport(
        Query.Kind kind, Span span, Verdict<Witness> result, Optional<String> answer, List<String> notes) {
    public QueryReport {
        notes = List.copyOf(notes);
    }
}
