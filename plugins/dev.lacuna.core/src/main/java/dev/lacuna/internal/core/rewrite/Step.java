package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One rewrite step.
 *
 * @param position the argument indices that lead from the root to the redex
 * @param rule for a built-in operation, a rule made up for this one call
 * @param variant that of the rule which matched, and whose variables are bound
 * @param result the whole term after the step
 */
public record Step(List<Integer> position, Rule rule, Rule variant, Map<Variable, Term> bindings, Term result) {
    public Step {
        position = List.copyOf(position);
    }

    Step inside(Application parent, int index) {
        List<Integer> longer = new ArrayList<>(List.of(index));
        longer.addAll(position);
        return new Step(longer, rule, variant, bindings, parent.with(index, result));
    }
}
