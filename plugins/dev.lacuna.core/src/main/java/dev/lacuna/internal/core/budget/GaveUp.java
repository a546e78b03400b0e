package dev.lacuna.internal.core.budget;

import java.util.Optional;

/** Ends an analysis that cannot reach a verdict. The message becomes the reason of an {@code unknown}. */
public final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean outOfBudget;

    private GaveUp(String reason, boolean outOfBudget) {
        super(reason, null, false, false);
        this.outOfBudget = outOfBudget;
    }

    public static GaveUp because(String reason) {
        return new GaveUp(reason, false);
    }

    public static GaveUp outOfBudget() {
        return new GaveUp(
                "the time budget ran out; a longer one may decide it (--timeout, or the preference in Eclipse)", true);
    }

    /** Whether more time could help. */
    public boolean isOutOfBudget() {
        return outOfBudget;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** Runs work that needs no budget, and tells why it gave up, if it did. */
    public static Optional<String> reasonOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (GaveUp gaveUp) {
            return Optional.of(gaveUp.reason());
        }
    }
}
