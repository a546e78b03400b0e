package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.DependencyPairs;
import dev.lacuna.internal.kernel.Pair;
import java.util.List;
import java.util.Optional;

/**
 * The size-change principle (Lee, Jones and Ben-Amram, 2001) with the subterm order. Unlike the subterm criterion, it follows
 * arguments that swap places. There is nothing to choose, so the search is just the kernel's check.
 */
final class SizeChangePrinciple implements Processor {
    @Override
    public long steps() {
        return 300_000;
    }

    @Override
    public Optional<Argument> process(List<Pair> cycle, Attempt attempt, Budget budget) {
        Argument argument = new Argument.SizeChange();
        DependencyPairs graph =
                new DependencyPairs(new Context(attempt.context().system(), claim -> false, () -> budget.spend(4)));
        return Attempt.unlessRejected(() -> graph.remaining(argument, cycle)).map(nothing -> argument);
    }
}
