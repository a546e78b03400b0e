package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.proof.Refuter;
import dev.lacuna.internal.core.proof.Tactic;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.CriticalPairs;
import dev.lacuna.internal.kernel.Overlap;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Theorem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proves for each overlap that the kernel finds that its two results are the same. */
final class Joins {
    private static final long STEPS_PER_OVERLAP = 200_000;

    private Joins() {}

    /** Whether the kernel's overlaps tell all about the rules. */
    static boolean applyTo(Attempt attempt) {
        return Attempt.unlessRejected(() -> pairs(attempt)).isPresent();
    }

    private static CriticalPairs pairs(Attempt attempt) {
        return new CriticalPairs(new Context(attempt.context().system(), attempt::knows, attempt.budget()::tick));
    }

    /** Nothing if some overlap is not joined. */
    static Optional<Theorem> of(Attempt attempt) {
        CriticalPairs goals = new CriticalPairs(attempt.context());
        Refuter refuter = new Refuter(attempt, true, Tactic.NONE);
        List<Proof.Join> joins = new ArrayList<>();
        for (Overlap overlap : pairs(attempt).overlaps()) {
            Optional<Refutation> refutation =
                    attempt.within(STEPS_PER_OVERLAP, () -> refuter.refute(goals.divergence(overlap)));
            if (refutation.isEmpty()) {
                return Optional.empty();
            }
            joins.add(new Proof.Join(overlap, refutation.get()));
        }
        return Optional.of(attempt.check(new Proof.ByCriticalPairs(joins)));
    }
}
