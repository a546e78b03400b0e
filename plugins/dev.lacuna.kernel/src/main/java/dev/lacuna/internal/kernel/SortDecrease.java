package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;

/** Tests that a rule never gives a term a larger sort, on which reasoning by the sorts of calls relies. */
public final class SortDecrease {
    private static final int MAX_SPECIALISATIONS = 2_000;

    private SortDecrease() {}

    /** Whether it is shown for every choice of subsorts for the variables. */
    public static boolean holds(Rule rule, SortOrder order) {
        if (order.kind(rule.left().sort()).size() == 1 && !rule.left().sort().equals(Sort.NONE)) {
            return true;
        }
        boolean overloaded = Terms.symbols(List.of(rule.left())).stream()
                .anyMatch(symbol -> symbol.profiles().size() > 1);
        List<Variable> variables = overloaded ? List.copyOf(Terms.variables(rule.left())) : List.of();
        double choices = variables.stream()
                .mapToDouble(variable -> order.below(variable.sort()).size())
                .reduce(1, (product, next) -> product * next);
        return choices <= MAX_SPECIALISATIONS && holds(rule.left(), rule.right(), variables, order);
    }

    private static boolean holds(Term left, Term right, List<Variable> variables, SortOrder order) {
        if (variables.isEmpty()) {
            return right instanceof Hole || order.isBelow(right.sort(), left.sort());
        }
        Variable first = variables.get(0);
        return order.below(first.sort()).stream()
                .map(sort -> Map.of(first, new Variable(first.name(), sort)))
                .allMatch(narrowed -> holds(
                        Terms.substitute(left, narrowed),
                        Terms.substitute(right, narrowed),
                        variables.subList(1, variables.size()),
                        order));
    }
}
