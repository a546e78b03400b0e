package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.query.Validity;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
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
public record TheoremResult(Verdict<Map<Variable, Term>> verdict, List<ProofStep> proof, Optional<Formula> stuck) {

    private static final int SAMPLES = 120;
    private static final long STEPS_FOR_SMALL_VALUES = 40_000;
    private static final long STEPS_FOR_ALL_VALUES = 500_000;
    private static final long STEPS_TO_SEARCH = 1_500_000;

    public TheoremResult {
        proof = List.copyOf(proof);
    }

    private static TheoremResult refuted(Map<Variable, Term> values) {
        return new TheoremResult(Verdict.refuted(values), List.of(), Optional.empty());
    }

    /**
     * Tries small values, and then a proof. It gives up unless the rules are shown to terminate and to be confluent.
     *
     * @param lemmas gives the theorems that may be used, and is not asked about a conjecture that small values refute
     * @param declared variables whose names the proof may use
     */
    public static TheoremResult of(
            Analysis analysis,
            Formula.Equation equation,
            Supplier<List<Theorem>> lemmas,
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
        TheoremResult searched = obstacle.map(
                        reason -> new TheoremResult(Verdict.unknown(reason), List.of(), Optional.empty()))
                .orElseGet(() -> search(analysis, equation, lemmas.get(), declared, budget));
        // The solver follows each rule once, and so reaches counterexamples that are far from small.
        return searched.verdict.whyUnknown().isEmpty()
                ? searched
                : budget.attempt(STEPS_FOR_ALL_VALUES, part -> Validity.check(analysis, equation, part))
                        .map(verdict -> new TheoremResult(
                                verdict,
                                verdict.isProved()
                                        ? List.of(new ProofStep(
                                                0, equation, "holds by disunification", List.of(), List.of()))
                                        : List.of(),
                                Optional.empty()))
                        .orElse(searched);
    }

    /** The proof by consistency alone. The rules must terminate and be confluent. */
    public static TheoremResult search(
            Analysis analysis, Formula.Equation equation, List<Theorem> lemmas, List<Variable> declared, Budget whole) {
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
        ProofSearch search = new ProofSearch(
                theory,
                analysis.calls(whole),
                lemmas.stream()
                        .map(lemma ->
                                (Formula.Equation) ((Claim.Valid) lemma.claims().get(0)).formula())
                        .toList(),
                declared,
                budget);
        List<Derivation> proofs = new ArrayList<>();
        Optional<String> failure =
                whole.reasonToGiveUp(() -> search.prove(conjecture, replay).ifPresent(proofs::add));
        if (!counterexamples.isEmpty()) {
            return refuted(counterexamples.get(0));
        } else if (!proofs.isEmpty()) {
            return new Certification(theory, analysis.calls(whole), lemmas, search.guessed(), whole)
                    .of(proofs.get(0))
                    .map(theorem -> new TheoremResult(
                            Verdict.proved(theorem), steps(proofs.get(0), search.guessed()), Optional.empty()))
                    .orElse(new TheoremResult(
                            Verdict.unknown(
                                    "the search found an argument, but no proof of it that the kernel can check; a lemma for one of its steps may give one"),
                            List.of(),
                            Optional.empty()));
        }
        return new TheoremResult(
                Verdict.unknown(failure.filter(reason -> !budget.isExhausted())
                        .orElse("no proof was found, and no counterexample among small values")),
                List.of(),
                search.stuck().map(Conjecture::formula));
    }

    private static List<ProofStep> steps(Derivation theorem, List<Derivation> guessed) {
        List<ProofStep> steps = new ArrayList<>(theorem.steps(0));
        for (Derivation lemma : guessed) {
            steps.add(new ProofStep(0, lemma.goal().formula(), "a lemma that was guessed", List.of(), List.of()));
            steps.addAll(lemma.steps(1));
        }
        return steps;
    }
}
