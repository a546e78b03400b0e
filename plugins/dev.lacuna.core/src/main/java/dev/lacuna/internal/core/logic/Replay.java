package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Term;

/** What every witness goes through before anyone sees it. */
public final class Replay {
    private static final long MAX_WITNESS_SIZE = 200_000;

    private Replay() {}

    /** Gives up on a term too large to run and print. A few lines of signature can make the smallest value astronomical. */
    public static <T extends Term> T small(T term) {
        if (term.size() > MAX_WITNESS_SIZE) {
            throw GaveUp.because(
                    "the smallest candidate for a counterexample has more than 200,000 symbols, too many to replay");
        }
        return term;
    }

    /** Whether the call's arguments are values and it is neither a value nor reducible. */
    public static boolean isStuck(Application call, Rewriter rewriter) {
        return small(call).isGround()
                && call.arguments().stream().allMatch(Term::isConstructorTerm)
                && !rewriter.canonical(call).isConstructorTerm()
                && !rewriter.isReducible(call);
    }

    /** For a witness that an exact method found and the rewriter then rejected. */
    public static GaveUp failed() {
        return GaveUp.because(
                "a counterexample failed its replay, which is a fault in Lacuna; please report it with this file");
    }
}
