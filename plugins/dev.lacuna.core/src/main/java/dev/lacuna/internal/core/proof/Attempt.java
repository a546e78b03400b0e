package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Rejected;
import dev.lacuna.internal.kernel.Theorem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The work on one proof: the context in which its steps are tried, and the premises that they have asked for. */
public final class Attempt {
    private final Theory theory;
    private final Premises source;
    private final Budget budget;
    private final Context context;
    private final Map<Claim, Verdict<?>> asked = new LinkedHashMap<>();

    /** It is counted apart from the budget, so that the work on a premise does not use it up. */
    private long allowance = Long.MAX_VALUE;

    /** Ends the innermost work that has an allowance. */
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Spent() {
            super(null, null, false, false);
        }
    }

    public Attempt(Theory theory, Premises source, Budget budget) {
        this.theory = theory;
        this.source = source;
        this.budget = budget;
        this.context = new Context(theory.kernel().system(), this::knows, () -> spend(1));
    }

    public Theory theory() {
        return theory;
    }

    public Context context() {
        return context;
    }

    public Budget budget() {
        return budget;
    }

    /** Whether the claim can be had as a premise. */
    public boolean knows(Claim claim) {
        return ask(claim).isProved();
    }

    /** Gives up, with the reason, unless it can. */
    public Theorem require(Claim claim) {
        Verdict<?> verdict = ask(claim);
        return verdict.theorem()
                .orElseThrow(
                        () -> GaveUp.because(verdict.whyUnknown().orElse("an operation that it needs is not covered")));
    }

    private Verdict<?> ask(Claim claim) {
        Verdict<?> verdict = asked.get(claim);
        if (verdict == null) {
            verdict = source.of(claim);
            asked.put(claim, verdict);
        }
        return verdict;
    }

    /** The claims that have been asked for and hold. */
    public List<Claim> claims() {
        return asked.keySet().stream().filter(this::knows).toList();
    }

    public List<Theorem> premises() {
        return asked.values().stream()
                .flatMap(verdict -> verdict.theorem().stream())
                .distinct()
                .toList();
    }

    /** The theorem for a claim that follows at once from others. It gives up if one of those cannot be had. */
    public Theorem fromPremises(Claim claim) {
        theory.kernel().grounds(claim).forEach(this::require);
        return check(new Proof.ByPremises(claim));
    }

    public void spend(long steps) {
        budget.spend(steps);
        allowance -= steps;
        if (allowance < 0) {
            throw new Spent();
        }
    }

    /** Runs a search that counts as failed once its own steps pass the limit. */
    public <T> Optional<T> within(long steps, Supplier<Optional<T>> search) {
        long kept = Math.max(0, allowance - steps);
        allowance -= kept;
        try {
            return search.get();
        } catch (Spent spent) {
            return Optional.empty();
        } finally {
            allowance += kept;
        }
    }

    /** The result of a call into the kernel that may turn out not to apply. */
    public static <T> Optional<T> unlessRejected(Supplier<T> trial) {
        try {
            return Optional.of(trial.get());
        } catch (Rejected inapplicable) {
            return Optional.empty();
        }
    }

    /** Hands in the proof. That the kernel rejects it is a fault of the search. */
    public Theorem check(Proof proof) {
        return theory.kernel().check(proof, premises(), budget::tick);
    }
}
