package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Theorem;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a query.
 *
 * @param result for {@code solve}, whether there is a solution; its {@code no} has a witness with an empty text
 * @param answer the solved form or the normal form
 * @param notes lines that show why the result is right
 * @param proof the steps of a theorem, or the goal on which its proof got stuck
 * @param theorem what the kernel has accepted: the {@code yes} of a {@code check} or {@code prove}, or the {@code no} of a {@code solve}
 */
public record QueryReport(
        Query.Kind kind,
        Span span,
        Verdict<Witness> result,
        Optional<String> answer,
        List<String> notes,
        List<ProofLine> proof,
        Optional<Theorem> theorem) {
    public QueryReport {
        notes = List.copyOf(notes);
        proof = List.copyOf(proof);
    }

    public QueryReport(
            Query.Kind kind, Span span, Verdict<Witness> result, Optional<String> answer, List<String> notes) {
        this(kind, span, result, answer, notes, List.of(), result.theorem());
    }

    public QueryReport at(Span place) {
        return new QueryReport(kind, place, result, answer, notes, proof, theorem);
    }
}
