package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.RealNumber;
import java.util.List;
import java.util.Optional;

/** Answers for a {@link Line} where the condition is one, and leaves all others to a general strategy. */
public record ByLine(Strategy general, boolean integers, Budget budget) implements Strategy {
    @Override
    public Condition eliminate(Condition condition) {
        return Line.of(condition, integers, budget).map(Line::simplified).orElseGet(() -> general.eliminate(condition));
    }

    @Override
    public boolean isSatisfiable(Condition condition) {
        return Line.of(condition, integers, budget)
                .map(Line::isSatisfiable)
                .orElseGet(() -> general.isSatisfiable(condition));
    }

    @Override
    public Optional<List<RealNumber>> solution(Condition condition, List<Integer> variables) {
        return Line.of(condition, integers, budget)
                .map(line -> line.solution(variables))
                .orElseGet(() -> general.solution(condition, variables));
    }

    @Override
    public Condition simplify(Condition condition) {
        return Line.of(condition, integers, budget).map(Line::simplified).orElseGet(() -> general.simplify(condition));
    }
}
