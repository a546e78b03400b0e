package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Theorem;
import java.util.Optional;

/** A technique that proves confluence. */
interface Processor {
    /**
     * Nothing if the technique is not for such rules. It gives up if it is, and lacks a premise.
     *
     * @param orthogonal whether the rules have been found to be linear and unguarded, with only trivial overlaps
     */
    Optional<Theorem> process(boolean orthogonal, Attempt attempt);
}
