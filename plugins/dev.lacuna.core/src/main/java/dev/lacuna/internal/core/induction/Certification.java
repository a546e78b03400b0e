package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Counterexamples;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Turns the {@link Derivation} of a theorem into a proof for the kernel, and those of its lemmas as the proof comes to need them. */
final class Certification {

    private final Theory theory;
    private final Calls calls;
    private final Budget budget;
    private final Map<Formula, Supplier<Optional<Theorem>>> lemmas = new HashMap<>();
    private final Map<Formula, Optional<Theorem>> certified = new HashMap<>();

    Certification(Theory theory, Calls calls, List<Theorem> theorems, List<Derivation> guessed, Budget budget) {
        this.theory = theory;
        this.calls = calls;
        this.budget = budget;
        theorems.forEach(
                theorem -> lemmas.put(((Claim.Valid) theorem.claims().get(0)).formula(), () -> Optional.of(theorem)));
        guessed.forEach(this::offer);
    }

    private void offer(Derivation lemma) {
        lemmas.putIfAbsent(lemma.goal().formula(), () -> of(lemma));
    }

    private Verdict<?> premise(Claim claim) {
        if (!(claim instanceof Claim.Valid valid)) {
            return calls.of(claim);
        }
        if (certified.putIfAbsent(valid.formula(), Optional.empty()) == null) {
            certified.put(
                    valid.formula(),
                    lemmas.getOrDefault(valid.formula(), Optional::empty).get());
        }
        return Objects.requireNonNull(certified.get(valid.formula()))
                .<Verdict<?>>map(Verdict::proved)
                .orElseGet(() -> Premises.NONE.of(claim));
    }

    /** The theorem that the derivation's goal is valid. Nothing if a step of the search cannot be retraced. */
    Optional<Theorem> of(Derivation derivation) {
        Attempt attempt = new Attempt(theory, this::premise, budget);
        Formula formula = derivation.goal().formula();
        Claim claim = new Claim.Valid(formula);
        return Attempt.unlessRejected(() -> Counterexamples.to(claim, attempt.context()))
                .flatMap(goal -> new Retracing(attempt, this::offer).refute(goal, derivation))
                .map(refutation -> attempt.check(new Proof.ByCases(claim, refutation)));
    }
}
