package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.function.Predicate;

/**
 * What a step is checked in. A search may make its own, to try steps; only {@link Kernel} makes theorems.
 *
 * @param premises tells the claims that may be used
 * @param meter is run in every long loop, and may throw to end it
 */
public record Context(RuleSystem system, Predicate<Claim> premises, Runnable meter) {
    boolean knows(Claim claim) {
        return premises.test(claim);
    }

    void requireKnown(Claim claim) {
        require(knows(claim), "a premise is missing", claim);
    }

    void tick() {
        meter.run();
    }

    Signature signature() {
        return system.signature();
    }

    boolean fits(Term term, Sort sort) {
        return signature().order().isBelow(term.sort(), sort);
    }
}
