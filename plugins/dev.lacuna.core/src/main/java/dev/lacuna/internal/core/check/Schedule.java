package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Shares a file's budget among its analyses, so that a hard one cannot starve the others. All get a few steps first;
 * those that ran out get more; what is still open then gets equal parts of the remaining time.
 */
final class Schedule {
    private static final long[] STEPS_BY_ROUND = {200_000, 5_000_000};
    private static final System.Logger LOG = System.getLogger(Schedule.class.getName());

    private final List<Task<?>> tasks = new ArrayList<>();

    /** An analysis and its result so far. */
    static final class Task<T> implements Supplier<T> {
        private final Function<Budget, T> analysis;
        private final Function<String, T> unknown;
        private Optional<T> result = Optional.empty();
        private Optional<Task<?>> prerequisite = Optional.empty();
        private long mostSteps;
        private boolean settled;

        private Task(Function<Budget, T> analysis, Function<String, T> unknown) {
            this.analysis = analysis;
            this.unknown = unknown;
        }

        /** Holds this task back until the other has had all the budget that it needs. */
        Task<T> after(Task<?> other) {
            prerequisite = Optional.of(other);
            return this;
        }

        @Override
        public T get() {
            return result.orElseGet(() -> unknown.apply(GaveUp.outOfBudget().reason()));
        }

        /** Returns whether the budget sufficed. Of two runs that it did not, the one that got further counts. */
        private boolean run(Budget budget) {
            if (prerequisite.filter(other -> !other.settled).isPresent()) {
                return false;
            }
            Optional<T> earlier = result;
            long start = budget.steps();
            boolean sufficed = attempt(budget);
            long steps = budget.steps() - start;
            if (!sufficed && steps < mostSteps) {
                result = earlier;
            }
            mostSteps = Math.max(mostSteps, steps);
            settled = sufficed;
            return sufficed;
        }

        private boolean attempt(Budget budget) {
            if (budget.isExhausted() && (result.isPresent() || budget.isOverdue())) {
                return false;
            }
            try {
                result = Optional.of(analysis.apply(budget));
            } catch (GaveUp gaveUp) {
                result = Optional.of(unknown.apply(gaveUp.reason()));
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (StackOverflowError | OutOfMemoryError exhausted) {
                result = Optional.of(unknown.apply("the memory budget ran out"));
                return true;
            } catch (RuntimeException fault) {
                LOG.log(System.Logger.Level.DEBUG, "An analysis failed", fault);
                result = Optional.of(unknown.apply("the analysis failed (" + fault
                        + "), which is a fault in Lacuna; please report it with this file"));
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
        Task<T> task = new Task<>(analysis, unknown);
        tasks.add(task);
        return task;
    }

    /** Adds an analysis whose findings are problems. One that gives up has found none. */
    Supplier<List<Problem>> addProblems(Function<Budget, List<Problem>> analysis) {
        return add(analysis, reason -> List.of());
    }

    void run(Budget budget) {
        List<Task<?>> open = new ArrayList<>(tasks);
        for (long steps : STEPS_BY_ROUND) {
            open.removeIf(task -> task.run(budget.limitedTo(steps)));
        }
        for (int i = 0; i < open.size(); i++) {
            open.get(i).run(budget.share(open.size() - i));
        }
    }
}
