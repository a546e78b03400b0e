package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.query.Evaluation;
import dev.lacuna.internal.core.query.Reducibility;
import dev.lacuna.internal.core.query.Solving;
import dev.lacuna.internal.core.query.Validity;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.Map;
import java.util.Optional;

/** Hands each query of a spec to its procedure, and prints the outcome. */
final class Queries {
    /** A query's report, and the message for the user if it has no answer. */
    record Outcome(QueryReport report, Optional<String> unanswered) {}

    private final LocatedSpec spec;
    private final Analysis analysis;
    private final Printer printer;

    Queries(LocatedSpec spec, Analysis analysis) {
        this.spec = spec;
        this.analysis = analysis;
        this.printer = spec.printer().declaring(spec.specification().own().variables());
    }

    Outcome answer(Query query, Budget budget) {
        if (query instanceof Query.Eval eval) {
            return outcome(
                    query,
                    Verdict.proved(),
                    Optional.of(printer.term(Evaluation.normalForm(analysis.theory(), eval.term(), budget))));
        } else if (query instanceof Query.Reducible reducible) {
            return outcome(
                    query,
                    Reducibility.check(analysis, reducible.term(), budget).map(term -> new Witness(printer.term(term))),
                    Optional.empty());
        } else if (query instanceof Query.Valid valid) {
            requireSupported(valid.options());
            return outcome(
                    query, Validity.check(analysis, valid.formula(), budget).map(this::assignment), Optional.empty());
        } else if (query instanceof Query.Solve solve) {
            requireSupported(solve.options());
            return solve(solve, budget);
        }
        if (query instanceof Query.Broken) {
            // The error is marked already.
            return outcome(query, Verdict.unknown("there is an error in the query"), Optional.empty());
        }
        return unknown(query, "this version does not prove theorems by induction");
    }

    private static void requireSupported(Query.Options options) {
        if (options.rationalTrees()) {
            throw GaveUp.because("this version does not solve formulas over rational trees");
        } else if (options.method().isPresent()) {
            throw GaveUp.because("the methods are for arithmetic on Int and Real, which this version does not do");
        }
    }

    private Witness assignment(Map<Variable, Term> assignment) {
        return new Witness(assignment.isEmpty() ? "" : printer.formula(Validity.asFormula(assignment)));
    }

    private Outcome solve(Query.Solve query, Budget budget) {
        Solving solving = new Solving(
                analysis, query.formula(), spec.specification().own().variables(), budget);
        Optional<Map<Variable, Term>> solution = solving.smallestSolution();
        if (solution.isEmpty()) {
            return outcome(query, Verdict.refuted(new Witness("")), Optional.of(printer.formula(Formula.FALSE)));
        }
        try {
            return outcome(query, Verdict.proved(), Optional.of(printer.formula(solving.solvedForm())));
        } catch (GaveUp gaveUp) {
            String reason = "one solution is " + assignment(solution.get()).text() + ", but no solved form was found: "
                    + gaveUp.reason();
            return new Outcome(
                    outcome(query, Verdict.proved(), Optional.empty()).report(), Optional.of(reason));
        }
    }

    Outcome unknown(Query query, String reason) {
        return new Outcome(
                outcome(query, Verdict.unknown(reason), Optional.empty()).report(),
                Optional.of("no answer: " + reason));
    }

    private Outcome outcome(Query query, Verdict<Witness> result, Optional<String> answer) {
        return new Outcome(new QueryReport(query.kind(), spec.places().of(query), result, answer), Optional.empty());
    }
}
