package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.core.budget.GaveUp;
import java.util.List;
import java.util.function.UnaryOperator;

/** Applies simplifiers in turn, and keeps what they find even if the budget runs out. */
final class Shortening {
    private Shortening() {}

    /** A result with more atoms is dropped, unless it is the first simplifier's. Each gets so many steps. */
    static Condition of(Condition condition, List<UnaryOperator<Condition>> simplifiers, long steps, Algebra algebra) {
        Condition best = condition;
        for (UnaryOperator<Condition> simplifier : simplifiers) {
            Condition before = best;
            try {
                Condition after = algebra.within(algebra.budget().limitedTo(steps), () -> simplifier.apply(before));
                best = Conditions.size(after) <= Conditions.size(before) || simplifier.equals(simplifiers.get(0))
                        ? after
                        : before;
            } catch (GaveUp gaveUp) {
                if (algebra.budget().isExhausted()) {
                    break;
                }
            }
        }
        return best;
    }
}
