package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.query.Evaluation;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.Optional;

/** Hands each query of a spec to its procedure, and prints the outcome. */
final class Queries {
    private final LocatedSpec spec;
    private final Theory theory;
    private final Printer printer;

    Queries(LocatedSpec spec, Theory theory) {
        this.spec = spec;
        this.theory = theory;
        this.printer = spec.printer().declaring(spec.specification().own().variables());
    }

    QueryReport answer(Query query, Budget budget) {
        if (query instanceof Query.Eval eval) {
            return report(
                    query,
                    Verdict.proved(),
                    Optional.of(printer.term(Evaluation.normalForm(theory, eval.term(), budget))));
        }
        return unknown(
                query,
                query instanceof Query.Broken
                        ? "there is an error in the query"
                        : "this version does not answer such queries");
    }

    QueryReport unknown(Query query, String reason) {
        return report(query, Verdict.unknown(reason), Optional.empty());
    }

    private QueryReport report(Query query, Verdict<Witness> result, Optional<String> answer) {
        return new QueryReport(query.kind(), spec.places().of(query), result, answer);
    }
}
