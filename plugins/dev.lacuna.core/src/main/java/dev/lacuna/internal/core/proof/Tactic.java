package dev.lacuna.internal.core.proof;

import java.util.Optional;

/** One way to take a refutation a step further. No tactic's step loses a fact that another could need. */
@FunctionalInterface
public interface Tactic {
    Tactic NONE = branch -> Optional.empty();

    Optional<Branch.Move> next(Branch branch);
}
