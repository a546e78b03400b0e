package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Pair;
import java.util.List;
import java.util.Optional;

/** A technique that finds why some pairs of a cycle can occur only finitely often. The kernel works out which they are. */
interface Processor {
    /** The most steps that a search is given. */
    long steps();

    /** The order or projection that it found, under which at least one pair is removed. It may give up. */
    Optional<Argument> process(List<Pair> cycle, Attempt attempt, Budget budget);
}
