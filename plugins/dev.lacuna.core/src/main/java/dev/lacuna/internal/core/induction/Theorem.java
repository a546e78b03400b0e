package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.query.Validity;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The outcome of {@code prove l = r}.
 *
 * @param verdict its witness gives values to the variables
 * @param proof its steps, if it is proved
 * @param stuck the goal on which the search first failed, if it is unknown
 */
public record Theorem(Verdict<Map<Variable, Term>> verdict, List<ProofStep> proof, Optional<Formula> stuck) {

    private static final int SAMPLES = 120;
    private static final long STEPS_FOR_SMALL_VALUES = 40_000;
    private static final long STEPS_FOR_ALL_VALUES = 500_000;
    private static final long STEPS_TO_SEARCH = 1_500_000;

    public Theorem {
        proof = List.copyOf(proof);
    }

    private static Theorem refuted(Map<Variable, Term> values) {
        return new Theorem(Verdict.refuted(values), List.of(), Optional.empty());
    }

    /**
     * Tries small values, and then a proof. It gives up unless the rules are shown to terminate and to be confluent.
     *
     * @param lemmas gives the theorems that may be used, and is not asked about a conjecture that small values refute
     * @param declared variables whose names the proof may use
     */
    public static Theorem of(
            Analysis analysis,
            Formula.Equation equation,
            Supplier<List<Formula.Equation>> lemmas,
            List<Variable> declared,
            Budget budget) {
        Theory theory = analysis.theory();
        Conjecture conjecture = new Conjecture(equation);
        Tester tester = new Tester(theory, budget);
        Optional<Map<Variable, Term>> small = budget.search(STEPS_FOR_SMALL_VALUES, part -> {
                    Tester brief = new Tester(theory, part);
                    return Samples.of(theory.values(), conjecture.variables(), SAMPLES, part).stream()
                            .filter(sample -> brief.refutes(sample, conjecture))
                            .findFirst();
                })
                .or(() -> tester.counterexample(conjecture, SAMPLES));
        if (small.isPresent()) {
            return refuted(small.get());
        }
        Optional<String> obstacle = budget.reasonToGiveUp(() -> analysis.requireConvergence(budget));
        Theorem searched = obstacle.map(reason -> new Theorem(Verdict.unknown(reason), List.of(), Optional.empty()))
                .orElseGet(() -> search(analysis, equation, lemmas.get(), declared, budget));
        // The solver follows each rule once, and so reaches counterexamples that are far from small.
        return searched.verdict.whyUnknown().isEmpty()
                ? searched
                : budget.attempt(STEPS_FOR_ALL_VALUES, part -> Validity.check(analysis, equation, part))
                        .map(verdict -> new Theorem(
                                verdict,
                                verdict.isProved()
                                        ? List.of(new ProofStep(conjecture, "holds by disunification", List.of()))
                                        : List.of(),
                                Optional.empty()))
                        .orElse(searched);
    }

    /** The proof by consistency alone. The rules must terminate and be confluent. */
    public static Theorem search(
            Analysis analysis,
            Formula.Equation equation,
            List<Formula.Equation> lemmas,
            List<Variable> declared,
            Budget whole) {
        Conjecture conjecture = new Conjecture(equation);
        Theory theory = analysis.theory();
        Budget budget = whole.limitedTo(STEPS_TO_SEARCH);
        Tester tester = new Tester(theory, whole);
        List<Map<Variable, Term>> counterexamples = new ArrayList<>();
        Consumer<List<Term>> replay = terms -> {
            Map<Variable, Term> values = Terms.zip(
                    conjecture.variables(),
                    terms.stream()
                            .map(term -> Terms.mapVariables(
                                    term,
                                    open -> tester.valuesOf(open).stream()
                                            .findFirst()
                                            .orElse(open)))
                            .toList());
            if (tester.refutes(values, conjecture)) {
                counterexamples.add(values);
                throw GaveUp.because("it has a counterexample");
            }
        };
        ProofSearch search = new ProofSearch(theory, analysis.calls(whole), lemmas, declared, budget);
        List<List<ProofStep>> proofs = new ArrayList<>();
        Optional<String> failure =
                whole.reasonToGiveUp(() -> search.prove(conjecture, replay).ifPresent(proofs::add));
        if (!counterexamples.isEmpty()) {
            return refuted(counterexamples.get(0));
        } else if (!proofs.isEmpty()) {
            return new Theorem(Verdict.proved(), proofs.get(0), Optional.empty());
        }
        return new Theorem(
                Verdict.unknown(failure.filter(reason -> !budget.isExhausted())
                        .orElse("no proof was found, and no counterexample among small values")),
                List.of(),
                search.stuck().map(Conjecture::formula));
    }
}
