package dev.lacuna.internal.core.budget;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * How much work an analysis may still do. Every loop that can run long calls {@link #step}. A budget belongs to one
 * thread; only the cancellation flag is read across threads.
 */
public final class Budget {
    /** The time for one file, unless the user sets another. */
    public static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    private static final Duration LONGEST = Duration.ofDays(365);
    private static final int STEPS_BETWEEN_CLOCK_READINGS = 128;

    private final long deadline;
    private final long lastStep;
    private final BooleanSupplier cancelled;
    private final Counter counter;

    /** Shared by a budget and its parts. */
    private static final class Counter {
        long steps;
        long untilReading;
    }

    private Budget(long deadline, long lastStep, BooleanSupplier cancelled, Counter counter) {
        this.deadline = deadline;
        this.lastStep = lastStep;
        this.cancelled = cancelled;
        this.counter = counter;
    }

    /** A budget whose time starts now. */
    public static Budget of(Duration time, BooleanSupplier cancelled) {
        Duration bounded = time.compareTo(LONGEST) < 0 ? time : LONGEST;
        return new Budget(System.nanoTime() + bounded.toNanos(), Long.MAX_VALUE, cancelled, new Counter());
    }

    public static Budget of(Duration time) {
        return of(time, () -> false);
    }

    /** A budget that runs out at the same point on every machine. */
    public static Budget ofSteps(long steps) {
        return of(LONGEST).limitedTo(steps);
    }

    public static Budget unlimited() {
        return of(LONGEST);
    }

    /** A part of this budget: at most so many further steps. */
    public Budget limitedTo(long steps) {
        return new Budget(deadline, counter.steps + Math.min(steps, lastStep - counter.steps), cancelled, counter);
    }

    /** A part of this budget: one of so many equal shares of what is left. */
    public Budget share(int shares) {
        long now = System.nanoTime();
        return new Budget(
                now + (deadline - now) / shares,
                counter.steps + (lastStep - counter.steps) / shares,
                cancelled,
                counter);
    }

    /** The steps taken so far by this budget, its parts and the budget that it is a part of. */
    public long steps() {
        return counter.steps;
    }

    public void step() {
        spend(1);
    }

    /**
     * Accounts for work.
     *
     * @throws GaveUp if the time or the steps have run out
     * @throws CancellationException if the caller no longer wants the result
     */
    public void spend(long steps) {
        counter.steps += steps;
        counter.untilReading -= steps;
        if (counter.untilReading <= 0 || counter.steps > lastStep) {
            requireLeft();
            counter.untilReading = STEPS_BETWEEN_CLOCK_READINGS;
        }
    }

    /** Minds the time and cancellation, but costs no step. It is for work that is linear in the size of the spec, which no bound on steps should stop. */
    public void tick() {
        if (--counter.untilReading <= 0) {
            requireLeft();
            counter.untilReading = STEPS_BETWEEN_CLOCK_READINGS;
        }
    }

    /** Gives up if nothing is left. */
    public void requireLeft() {
        if (isExhausted()) {
            throw GaveUp.outOfBudget();
        }
    }

    /** Whether nothing is left. Like {@link #spend}, it throws on cancellation. */
    public boolean isExhausted() {
        checkCancelled();
        return counter.steps > lastStep || isOverdue();
    }

    /** For work such as parsing, which must finish whatever the time, unless it is cancelled. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    /** Runs work that may fail within a part of this budget. If the whole runs out instead, this gives up too. */
    public <T> Optional<T> attempt(long steps, Function<Budget, T> work) {
        try {
            return Optional.of(work.apply(limitedTo(steps)));
        } catch (GaveUp gaveUp) {
            requireLeft();
            return Optional.empty();
        }
    }

    /** An {@link #attempt} at work that may find nothing, for a caller to whom that is the same as failing. */
    public <T> Optional<T> search(long steps, Function<Budget, Optional<T>> work) {
        return attempt(steps, work).flatMap(Function.identity());
    }

    /** Runs work on this budget, and tells why it gave up, if it did. If the budget runs out, this gives up too. */
    public Optional<String> reasonToGiveUp(Runnable work) {
        Optional<String> reason = GaveUp.reasonOf(work);
        requireLeft();
        return reason;
    }

    /** Whether the time has run out, whatever the steps. */
    public boolean isOverdue() {
        return System.nanoTime() - deadline > 0;
    }
}
