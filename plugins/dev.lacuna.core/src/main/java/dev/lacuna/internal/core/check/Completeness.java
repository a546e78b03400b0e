package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Kernel;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import java.util.List;
import java.util.Optional;

/** Sums up the verdicts on convertibility. */
final class Completeness {
    private Completeness() {}

    /**
     * The verdict on a spec.
     *
     * @param parts those on its operations, and on the imports that it leaves alone
     * @param kernel nothing if the time ran out before the rules were read
     */
    static Verdict<Witness> of(List<Verdict<Witness>> parts, Optional<String> damage, Optional<Kernel> kernel) {
        return parts.stream()
                .filter(verdict -> verdict.counterexample().isPresent())
                .findFirst()
                .or(() -> damage.map(Verdict::unknown))
                .or(() -> parts.stream().filter(verdict -> !verdict.isProved()).findFirst())
                .or(() -> kernel.map(checker -> proved(
                        parts.stream()
                                .flatMap(verdict -> verdict.theorem().stream())
                                .toList(),
                        checker)))
                .orElseGet(() -> Verdict.unknown(GaveUp.outOfBudget().reason()));
    }

    private static Verdict<Witness> proved(List<Theorem> premises, Kernel kernel) {
        return premises.stream().allMatch(premise -> kernel.accepts(premise.system()))
                ? Verdict.proved(kernel.check(new Proof.ByPremises(new Claim.Complete()), premises, () -> {}))
                : Verdict.unknown(
                        "its axioms may change what the operations of an imported spec do; write `extend` for `import` to have them checked again");
    }
}
