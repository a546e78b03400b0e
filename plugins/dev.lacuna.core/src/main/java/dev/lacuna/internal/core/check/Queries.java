package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.induction.TheoremResult;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.query.Elimination;
import dev.lacuna.internal.core.query.Evaluation;
import dev.lacuna.internal.core.query.Reducibility;
import dev.lacuna.internal.core.query.Solving;
import dev.lacuna.internal.core.query.Validity;
import dev.lacuna.internal.core.rational.RationalTrees;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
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
    private final Theorems theorems;

    Queries(LocatedSpec spec) {
        this.spec = spec;
        this.theorems = new Theorems(spec.specification());
        this.printer = spec.printer().declaring(spec.specification().own().variables());
    }

    Outcome answer(Query query, Analysis analysis, Budget budget) {
        if (query instanceof Query.Prove prove) {
            return theorem(prove, theorems.of(prove, analysis, budget));
        }
        Outcome outcome = analysis.theory()
                .memory()
                .recallOr(
                        OUTCOME,
                        query,
                        subjects(query),
                        found -> analysis.isLasting(found.report().result()),
                        budget,
                        () -> attempt(query, analysis, budget));
        return new Outcome(outcome.report().at(spec.places().of(query)), outcome.unanswered());
    }

    /** The symbols on whose rules the answer depends. Normal forms depend on all. */
    private Collection<Symbol> subjects(Query query) {
        return query instanceof Query.Reducible
                ? spec.specification().signature().symbols()
                : Terms.symbols(query.terms());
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
                    Verdict.answered(),
                    Optional.of(printer.within(budget)
                            .term(Evaluation.normalForm(analysis.theory(), eval.term(), budget))));
        } else if (query instanceof Query.Reducible reducible) {
            return outcome(
                    query,
                    Reducibility.check(analysis, reducible.term(), budget).map(term -> new Witness(printer.term(term))),
                    Optional.empty());
        } else if (query instanceof Query.Valid valid) {
            return valid.options().rationalTrees()
                    ? validOverTrees(valid, analysis.theory(), budget)
                    : valid(valid, analysis, budget);
        } else if (query instanceof Query.Solve solve) {
            return solve.options().rationalTrees()
                    ? solveOverTrees(solve, analysis.theory(), budget)
                    : solve(solve, analysis, budget);
        }
        // The error is marked already.
        return outcome(query, Verdict.unknown("there is an error in the query"), Optional.empty());
    }

    private Outcome theorem(Query.Prove query, TheoremResult theorem) {
        Optional<String> reason = theorem.verdict()
                .whyUnknown()
                .map(why -> why
                        + theorem.stuck()
                                .map(goal -> "; it got stuck on " + printer.formula(goal)
                                        + ", so `prove` a lemma for that first")
                                .orElse(""));
        Verdict<Witness> result = reason.map(Verdict::<Witness>unknown)
                .orElseGet(() -> theorem.verdict().map(this::assignment));
        return new Outcome(
                new QueryReport(
                        query.kind(),
                        spec.places().of(query),
                        result,
                        Optional.empty(),
                        List.of(),
                        Theorems.lines(theorem, printer),
                        result.theorem()),
                reason.map(why -> "no answer: " + why));
    }

    private Outcome validOverTrees(Query.Valid query, Theory theory, Budget budget) {
        requireNoMethod(query.options());
        return outcome(
                query,
                RationalTrees.validity(
                                theory,
                                query.formula(),
                                spec.specification().own().variables(),
                                budget)
                        .map(equations ->
                                new Witness(equations.equals(Formula.TRUE) ? "" : printer.formula(equations))),
                Optional.empty());
    }

    private Outcome solveOverTrees(Query.Solve query, Theory theory, Budget budget) {
        requireNoMethod(query.options());
        Formula answer = RationalTrees.solvedForm(
                theory, query.formula(), spec.specification().own().variables(), budget);
        return answer.equals(Formula.FALSE)
                ? unsolvable(query, RationalTrees.valid(theory, Formulas.not(query.formula()), budget), List.of())
                : outcome(
                        query,
                        Verdict.answered(),
                        Optional.of(printer.within(budget).formula(answer)));
    }

    private static void requireNoMethod(Query.Options options) {
        if (options.method().isPresent()) {
            throw GaveUp.because(
                    "the methods are for formulas over Real, not over rational trees; leave one of the two options out");
        }
    }

    private Witness assignment(Map<Variable, Term> assignment) {
        return new Witness(assignment.isEmpty() ? "" : printer.formula(Formulas.assignment(assignment)));
    }

    private Outcome valid(Query.Valid query, Analysis analysis, Budget budget) {
        Optional<String> method = query.options().method();
        return method.flatMap(name -> Elimination.of(analysis.theory(), Formulas.not(query.formula()), method, budget))
                .filter(opposite -> !opposite.isSatisfiable())
                .map(opposite -> new Outcome(
                        new QueryReport(
                                query.kind(),
                                spec.places().of(query),
                                Verdict.proved(Validity.ofNumbers(analysis, query.formula(), budget)),
                                Optional.empty(),
                                certificate(opposite)),
                        Optional.empty()))
                .orElseGet(() -> outcome(
                        query,
                        Validity.check(analysis, query.formula(), budget).map(this::assignment),
                        Optional.empty()));
    }

    private List<String> certificate(Elimination impossible) {
        List<Formula> lines = impossible.refutation();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> (i + 1 < lines.size() ? "given: " : "their sum, which is false: ")
                        + printer.formula(lines.get(i)))
                .toList();
    }

    private Outcome unsolvable(Query query, Theorem proof, List<String> notes) {
        return new Outcome(
                new QueryReport(
                        query.kind(),
                        spec.places().of(query),
                        Verdict.refuted(new Witness("")),
                        Optional.of(printer.formula(Formula.FALSE)),
                        notes,
                        List.of(),
                        Optional.of(proof)),
                Optional.empty());
    }

    private Outcome solve(Query.Solve query, Analysis analysis, Budget budget) {
        Optional<Elimination> elimination = Elimination.of(
                analysis.theory(), query.formula(), query.options().method(), budget);
        if (elimination.isEmpty()) {
            return disunify(query, analysis, budget);
        }
        Formula answer = elimination.get().answer();
        return answer.equals(Formula.FALSE)
                ? unsolvable(
                        query,
                        Validity.ofNumbers(analysis, Formulas.not(query.formula()), budget),
                        certificate(elimination.get()))
                : outcome(query, Verdict.answered(), Optional.of(printer.formula(answer)));
    }

    private Outcome disunify(Query.Solve query, Analysis analysis, Budget budget) {
        Solving solving = new Solving(
                analysis, query.formula(), spec.specification().own().variables(), budget);
        Optional<Map<Variable, Term>> solution = solving.smallestSolution();
        if (solution.isEmpty()) {
            return unsolvable(query, solving.unsolvable(), List.of());
        }
        try {
            return outcome(
                    query,
                    Verdict.answered(),
                    Optional.of(printer.within(budget).formula(solving.solvedForm())));
        } catch (GaveUp gaveUp) {
            String reason = "one solution is " + assignment(solution.get()).text() + ", but no solved form was found: "
                    + gaveUp.reason();
            return new Outcome(
                    outcome(query, Verdict.answered(), Optional.empty()).report(), Optional.of(reason));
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
