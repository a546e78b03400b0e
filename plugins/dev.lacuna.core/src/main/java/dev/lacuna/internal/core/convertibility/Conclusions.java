package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Rejected;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The verdicts on the claims about one spec, each sought once. They lean on each other: coverage needs the calls in guards to give
 * values, and that needs coverage and termination. A search that asks for a claim which is still being sought is told that it is
 * unknown, so no proof goes in a circle. If it then fails, that is not kept, since it may succeed once the other is proved.
 */
final class Conclusions {
    private static final Memory.Topic<Verdict<Application>> VERDICT = new Memory.Topic<>();

    private final Theory theory;
    private final Map<Claim, Verdict<Application>> settled = new HashMap<>();
    private final Map<Claim, Integer> depths = new HashMap<>();

    /** The depth of the outermost claim that the present search has asked for in vain. */
    private int waitingFor = Integer.MAX_VALUE;

    Conclusions(Theory theory) {
        this.theory = theory;
    }

    /**
     * The verdict that is known, or else that of the search.
     *
     * @param about the symbols on whose rules, and their callees', the verdict depends
     */
    Verdict<Application> on(
            Claim claim,
            Collection<Symbol> about,
            Premises premises,
            Budget budget,
            Supplier<Verdict<Application>> search) {
        Verdict<Application> known = settled.get(claim);
        if (known != null) {
            return known;
        }
        int depth = depths.size();
        Integer earlier = depths.putIfAbsent(claim, depth);
        if (earlier != null) {
            waitingFor = Math.min(waitingFor, earlier);
            return Verdict.unknown("its proof would lean on itself");
        }
        int outer = waitingFor;
        waitingFor = Integer.MAX_VALUE;
        try {
            Verdict<Application> found = theory.memory()
                    .recall(VERDICT, claim)
                    .flatMap(old -> renewed(old, premises, budget))
                    .orElseGet(() -> run(search, budget));
            if (found.whyUnknown().isEmpty() || (waitingFor >= depth && !budget.isExhausted())) {
                keep(claim, about, found);
            }
            return found;
        } finally {
            depths.remove(claim);
            waitingFor = Math.min(outer, waitingFor < depth ? waitingFor : Integer.MAX_VALUE);
        }
    }

    private static Verdict<Application> run(Supplier<Verdict<Application>> search, Budget budget) {
        try {
            return search.get();
        } catch (GaveUp gaveUp) {
            budget.requireLeft();
            return Verdict.unknown(gaveUp.reason());
        } catch (Rejected rejected) {
            // The search that asked may be trying a step, and must not take this for that step's rejection.
            throw new IllegalStateException("the kernel rejected a proof: " + rejected.getMessage(), rejected);
        }
    }

    private void keep(Claim claim, Collection<Symbol> about, Verdict<Application> verdict) {
        settled.put(claim, verdict);
        verdict.theorem()
                .ifPresent(theorem -> theorem.claims()
                        .forEach(other ->
                                settled.merge(other, verdict, (old, proved) -> old.isProved() ? old : proved)));
        if (isLasting(verdict)
                && verdict.theorem()
                        .filter(theorem ->
                                !theorem.system().equals(theory.kernel().system()))
                        .isEmpty()) {
            theory.memory().keep(VERDICT, claim, about, verdict);
        }
    }

    /** Whether only an edit to the rules that it is about can change a verdict. A proof about numbers or nests can need any operation. */
    boolean isLasting(Verdict<?> verdict) {
        return verdict.whyUnknown().isEmpty()
                || !(theory.system().numbers().arePresent()
                        || theory.system().axioms().arePresent());
    }

    private Optional<Verdict<Application>> renewed(Verdict<Application> old, Premises premises, Budget budget) {
        return old.theorem().isEmpty()
                ? Optional.of(old)
                : renewed(old.theorem().get(), premises, budget).map(Verdict::proved);
    }

    /** The theorem about an earlier version of the spec, checked again for this one. Nothing if it no longer holds. */
    Optional<Theorem> renewed(Theorem old, Premises premises, Budget budget) {
        if (old.system().equals(theory.kernel().system())) {
            return Optional.of(old);
        }
        List<Theorem> current = new ArrayList<>();
        for (Theorem premise : old.premises()) {
            if (premise.claims().get(0) instanceof Claim.Valid) {
                renewed(premise, premises, budget).ifPresent(current::add);
            } else {
                premise.claims().stream()
                        .flatMap(claim -> premises.of(claim).theorem().stream())
                        .distinct()
                        .forEach(current::add);
            }
        }
        // The kernel does not know what a trusted step leans on.
        Set<Claim> held = old.trusted().isEmpty()
                ? Set.of()
                : current.stream().flatMap(premise -> premise.claims().stream()).collect(Collectors.toSet());
        return old.trusted().isEmpty()
                        || old.premises().stream().allMatch(premise -> held.containsAll(premise.claims()))
                ? Attempt.unlessRejected(() -> theory.kernel().check(old.proof(), current, budget::tick))
                : Optional.empty();
    }
}
