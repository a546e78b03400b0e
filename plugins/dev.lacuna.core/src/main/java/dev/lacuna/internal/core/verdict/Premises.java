package dev.lacuna.internal.core.verdict;

import dev.lacuna.internal.kernel.Claim;

/** Where a proof gets the claims that it leans on. Asking for one may start the search for its proof. */
@FunctionalInterface
public interface Premises {
    Premises NONE = claim -> Verdict.unknown("nothing is known of the other operations");

    Verdict<?> of(Claim claim);
}
