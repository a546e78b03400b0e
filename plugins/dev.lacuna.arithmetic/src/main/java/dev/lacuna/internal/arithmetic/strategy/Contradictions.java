package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.linear.LinearSolver;
import dev.lacuna.internal.core.budget.GaveUp;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A quick test for contradictions, to {@linkplain Redundancy simplify} with. It never gives up: once the budget is spent it
 * finds no more, and what was removed until then stays removed.
 */
final class Contradictions implements Predicate<Condition> {
    private static final long STEPS_PER_TEST = 60_000;
    private static final int MAX_VARIABLES_WITHOUT_THE_SOLVER = 4;

    private final Strategy strategy;
    private final boolean integers;
    private final Algebra algebra;
    private @Nullable LinearSolver solver;

    Contradictions(Strategy strategy, boolean integers, Algebra algebra) {
        this.strategy = strategy;
        this.integers = integers;
        this.algebra = algebra;
    }

    @Override
    public boolean test(Condition condition) {
        try {
            return !algebra.budget().isExhausted() && isContradictory(condition);
        } catch (GaveUp gaveUp) {
            return false;
        }
    }

    private boolean isContradictory(Condition condition) {
        long steps = STEPS_PER_TEST;
        if (Conditions.freeVariables(condition).cardinality() > MAX_VARIABLES_WITHOUT_THE_SOLVER) {
            solver = solver == null ? new LinearSolver(integers, algebra) : solver;
            boolean impossible = solver.solution(condition).isEmpty();
            if (impossible || Conditions.isLinear(condition)) {
                return impossible;
            }
            steps /= MAX_VARIABLES_WITHOUT_THE_SOLVER;
        }
        return !algebra.attempt(steps, () -> strategy.isSatisfiable(condition)).orElse(true);
    }
}
