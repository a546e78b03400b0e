package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.query.Elimination;
import dev.lacuna.internal.core.query.Evaluation;
import dev.lacuna.internal.core.query.Reducibility;
import dev.lacuna.internal.core.query.Solving;
import dev.lacuna.internal.core.query.Validity;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.Formulas;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands each query of a spec to its procedure, and prints the outcome. */
final class Queries {
    /** A query's report, and the message for the user if it has no answer. */
    record Outcome(QueryReport report, Optional<String> unanswered) {}

    private static final Memory.Topic<Outcome> OUTCOME = new Memory.Topic<>();

    private final LocatedSpec spec;

    private final Printer printer;

    Queries(LocatedSpec spec) {
        this.spec = spec;
        this.printer = spec.printer().declaring(spec.specification().own().variables());
    }

    Outcome answer(Query query, Analysis analysis, Budget budget) {
        Outcome outcome = analysis.theory()
                .memory()
                .recallOr(
                        OUTCOME,
                        query,
                        subjects(query),
                        found -> analysis.isLasting(found.report().result()),
                        budget,
                        () -> attempt(query, analysis, budget));
        QueryReport report = outcome.report();
        return new Outcome(
                new QueryReport(
                        report.kind(), spec.places().of(query), report.result(), report.answer(), report.notes()),
                outcome.unanswered());
    }

    /** The symbols on whose rules the answer depends. Normal forms and theorems depend on all. */
    private Collection<Symbol> subjects(Query query) {
        if (query instanceof Query.Eval eval) {
            return Terms.symbols(List.of(eval.term()));
        } else if (query instanceof Query.Valid valid) {
            return Terms.symbols(Formulas.terms(valid.formula()));
        }
        return query instanceof Query.Solve solve
                ? Terms.symbols(Formulas.terms(solve.formula()))
                : spec.specification().signature().symbols();
    }

    private Outcome attempt(Query query, Analysis analysis, Budget budget) {
        try {
            return work(query, analysis, budget);
        } catch (GaveUp gaveUp) {
            return unknown(query, gaveUp.reason());
        }
    }

    private Outcome work(Query query, Analysis analysis, Budget budget) {
        if (query instanceof Query.Eval eval) {
            return outcome(
                    query,
                    Verdict.proved(),
                    Optional.of(printer.within(budget)
                            .term(Evaluation.normalForm(analysis.theory(), eval.term(), budget))));
        } else if (query instanceof Query.Reducible reducible) {
            return outcome(
                    query,
                    Reducibility.check(analysis, reducible.term(), budget).map(term -> new Witness(printer.term(term))),
                    Optional.empty());
        } else if (query instanceof Query.Valid valid) {
            requireSupported(valid.options());
            return valid(valid, analysis, budget);
        } else if (query instanceof Query.Solve solve) {
            requireSupported(solve.options());
            return solve(solve, analysis, budget);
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
        }
    }

    private Witness assignment(Map<Variable, Term> assignment) {
        return new Witness(assignment.isEmpty() ? "" : printer.formula(Formulas.assignment(assignment)));
    }

    private Outcome valid(Query.Valid query, Analysis analysis, Budget budget) {
        Optional<String> method = query.options().method();
        return method.flatMap(name -> Elimination.of(analysis.theory(), Formulas.not(query.formula()), method, budget))
                .filter(opposite -> !opposite.isSatisfiable())
                .map(opposite -> certified(query, Verdict.proved(), Optional.empty(), opposite))
                .orElseGet(() -> outcome(
                        query,
                        Validity.check(analysis, query.formula(), budget).map(this::assignment),
                        Optional.empty()));
    }

    private Outcome certified(Query query, Verdict<Witness> result, Optional<String> answer, Elimination impossible) {
        List<Formula> lines = impossible.refutation();
        List<String> notes = IntStream.range(0, lines.size())
                .mapToObj(i -> (i + 1 < lines.size() ? "given: " : "their sum, which is false: ")
                        + printer.formula(lines.get(i)))
                .toList();
        return new Outcome(
                new QueryReport(query.kind(), spec.places().of(query), result, answer, notes), Optional.empty());
    }

    private Outcome solve(Query.Solve query, Analysis analysis, Budget budget) {
        Optional<Elimination> elimination = Elimination.of(
                analysis.theory(), query.formula(), query.options().method(), budget);
        if (elimination.isEmpty()) {
            return disunify(query, analysis, budget);
        }
        Formula answer = elimination.get().answer();
        return answer.equals(Formula.FALSE)
                ? certified(
                        query,
                        Verdict.refuted(new Witness("")),
                        Optional.of(printer.formula(answer)),
                        elimination.get())
                : outcome(query, Verdict.proved(), Optional.of(printer.formula(answer)));
    }

    private Outcome disunify(Query.Solve query, Analysis analysis, Budget budget) {
        Solving solving = new Solving(
                analysis, query.formula(), spec.specification().own().variables(), budget);
        Optional<Map<Variable, Term>> solution = solving.smallestSolution();
        if (solution.isEmpty()) {
            return outcome(query, Verdict.refuted(new Witness("")), Optional.of(printer.formula(Formula.FALSE)));
        }
        try {
            return outcome(
                    query, Verdict.proved(), Optional.of(printer.within(budget).formula(solving.solvedForm())));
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
        return new Outcome(
                new QueryReport(query.kind(), spec.places().of(query), result, answer, List.of()), Optional.empty());
    }
}
