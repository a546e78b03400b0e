package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a file's budget among its analyses, so that a hard one cannot starve the others. All get a few steps first;
 * those that ran out get more; what is still open then gets equal parts of the remaining time.
 */
final class Schedule {
    private static final long[] STEPS_BY_ROUND = {200_000, 5_000_000};

    /** A run that is cut short is wasted. So the first tasks that need more than a few steps get them at once, up to so many in all. */
    private static final long STEPS_IN_ADVANCE = 3_000_000;

    private final Budget whole;
    private final List<Task<?>> tasks = new ArrayList<>();
    private final List<Throwable> faults = new ArrayList<>();

    Schedule(Budget whole) {
        this.whole = whole;
    }

    /** An analysis and its result so far. */
    final class Task<T> implements Supplier<T> {
        private final Function<String, T> unknown;

        /** It is let go once the result is final, and with it the theory of a spec that is done. */
        private @Nullable Function<Budget, T> analysis;

        private @Nullable T result;
        private @Nullable Task<?> prerequisite;
        private long mostSteps;

        private Task(Function<Budget, T> analysis, Function<String, T> unknown) {
            this.analysis = analysis;
            this.unknown = unknown;
        }

        /** Holds this task back until the other has had all the budget that it needs. */
        Task<T> after(Task<?> other) {
            prerequisite = other;
            return this;
        }

        @Override
        public T get() {
            whole.checkCancelled();
            return result == null ? unknown.apply(GaveUp.outOfBudget().reason()) : result;
        }

        /** Returns whether the budget sufficed. Of two runs that it did not, the one that got further counts. */
        private boolean run(Budget budget) {
            if (prerequisite != null && prerequisite.analysis != null) {
                return false;
            }
            T earlier = result;
            long start = budget.steps();
            boolean sufficed = attempt(budget);
            long steps = budget.steps() - start;
            if (sufficed) {
                analysis = null;
            } else if (steps < mostSteps) {
                result = earlier;
            }
            mostSteps = Math.max(mostSteps, steps);
            return sufficed;
        }

        private boolean attempt(Budget budget) {
            if (budget.isExhausted() && (result != null || budget.isOverdue())) {
                return false;
            }
            try {
                result = Objects.requireNonNull(analysis).apply(budget);
            } catch (GaveUp gaveUp) {
                result = unknown.apply(gaveUp.reason());
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (StackOverflowError | OutOfMemoryError exhausted) {
                result = unknown.apply("the memory budget ran out");
                return true;
            } catch (RuntimeException | AssertionError | LinkageError fault) {
                faults.add(fault);
                result = unknown.apply("the analysis failed (" + fault
                        + "), which is a fault in Lacuna; please report it with this file");
                return true;
            }
            return !budget.isExhausted();
        }
    }

    /**
     * Adds an analysis, which may be run several times.
     *
     * @param unknown makes the result from the reason why there is none
     * @return the result, once {@link #run} has returned
     */
    <T> Task<T> add(Function<Budget, T> analysis, Function<String, T> unknown) {
        whole.checkCancelled();
        Task<T> task = new Task<>(analysis, unknown);
        tasks.add(task);
        return task;
    }

    /** Runs at once a quick piece of work that sums up the others' results, even if the time is up. A fault in it counts as theirs do. */
    <T> T conclude(Supplier<T> work, Function<String, T> unknown) {
        Task<T> task = new Task<>(budget -> work.get(), unknown);
        task.attempt(Budget.unlimited());
        return task.get();
    }

    /** Adds an analysis whose findings are problems. One that gives up has found none. */
    Supplier<List<Problem>> addProblems(Function<Budget, List<Problem>> analysis) {
        return add(analysis, reason -> List.of());
    }

    void run() {
        List<Task<?>> open = new ArrayList<>(tasks);
        long endOfAdvance = whole.steps() + STEPS_IN_ADVANCE;
        for (long steps : STEPS_BY_ROUND) {
            List<Task<?>> left = new ArrayList<>();
            for (int i = 0; i < open.size(); i++) {
                if (whole.isOverdue()) {
                    return;
                }
                // Steps can be slow, so even the first rounds leave half of the time to the tasks that are waiting.
                Budget part = whole.share(i + 1 < open.size() || !left.isEmpty() ? 2 : 1)
                        .limitedTo(Math.max(steps, (endOfAdvance - whole.steps()) / 2));
                if (!open.get(i).run(part)) {
                    left.add(open.get(i));
                }
            }
            open = left;
        }
        for (int i = 0; i < open.size(); i++) {
            open.get(i).run(whole.share(open.size() - i));
        }
    }

    /** The exceptions that ended analyses. */
    List<Throwable> faults() {
        return faults;
    }
}
