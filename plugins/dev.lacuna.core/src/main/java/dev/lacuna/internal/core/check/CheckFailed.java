package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.QueryReport;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The problem at a query that is answered {@code no}, or not answered. */
final class CheckFailed {
    private CheckFailed() {}

    static Optional<Problem> check(Queries.Outcome outcome) {
        QueryReport query = outcome.report();
        Optional<Problem> undecided =
                outcome.unanswered().map(message -> new Problem(Code.UNDECIDED, query.span(), message));
        return switch (query.kind()) {
            case EVAL, SOLVE -> undecided;
            case REDUCIBLE ->
                failed(query, witness -> "no rule rewrites the instance " + witness)
                        .or(() -> undecided);
            case VALID, PROVE ->
                failed(query, witness -> "this is false" + (witness.isEmpty() ? "" : " for " + witness))
                        .or(() -> undecided);
        };
    }

    private static Optional<Problem> failed(QueryReport query, UnaryOperator<String> message) {
        return query.result()
                .counterexample()
                .map(witness -> new Problem(Code.CHECK_FAILED, query.span(), message.apply(witness.text()))
                        .withNotes(witness.notes()));
    }
}
