package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.model.RealNumber;
import java.util.List;
import java.util.Optional;

/** The default strategy for conditions whose variables are all reals, or all integers. */
public interface Strategy {
    /** An equivalent condition without quantifiers, which may be large. */
    Condition eliminate(Condition condition);

    /** Whether some values of the free variables make it true. */
    boolean isSatisfiable(Condition condition);

    /** The simplest such values, or nothing if there are none. Free variables that are not listed may have any value. */
    Optional<List<RealNumber>> solution(Condition condition, List<Integer> variables);

    /** A short equivalent of a quantifier-free condition. If the budget runs out, it is the shortest found so far. */
    Condition simplify(Condition condition);
}
