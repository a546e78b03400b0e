package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Syntactic unification. Sorts only prune: the result may have instances that are ill-sorted, but it has every
 * well-sorted unifier as an instance, which is what a proof that looks at all overlaps needs.
 */
public final class Unifier {
    private final SortOrder order;
    private final Budget budget;
    private final Map<Variable, Term> bindings = new HashMap<>();

    private int resolving;

    private Unifier(SortOrder order, Budget budget) {
        this.order = order;
        this.budget = budget;
    }

    /** Where either way will do, a variable of the second term is bound to one of the first. */
    public static Optional<Map<Variable, Term>> unify(Term first, Term second, SortOrder order, Budget budget) {
        Unifier unifier = new Unifier(order, budget);
        if (!unifier.unify(first, second)) {
            return Optional.empty();
        }
        Map<Variable, Term> solved = new HashMap<>();
        unifier.bindings.keySet().forEach(variable -> solved.put(variable, unifier.resolve(variable)));
        return Optional.of(solved);
    }

    private boolean unify(Term first, Term second) {
        budget.step();
        Term left = first instanceof Variable ? resolve(first) : first;
        Term right = second instanceof Variable ? resolve(second) : second;
        if (left.equals(right)) {
            return true;
        } else if (right instanceof Variable variable
                && !(left instanceof Variable && !order.isBelow(left.sort(), right.sort()))) {
            return bind(variable, left);
        } else if (left instanceof Variable variable) {
            return bind(variable, right);
        }
        // Where the axioms allow several unifiers, none is chosen. Variants see to the orders of the commutative
        // arguments that are written out.
        if (left instanceof Application node
                && Terms.sameSymbol(left, right)
                && (node.symbol().isAssociative()
                        || (node.symbol().isCommutative()
                                && (first instanceof Variable || second instanceof Variable || resolving > 0)))) {
            return true;
        }
        resolving += first instanceof Variable || second instanceof Variable ? 1 : 0;
        boolean unified = Terms.sameSymbol(left, right)
                && IntStream.range(0, left.arguments().size())
                        .allMatch(i ->
                                unify(left.arguments().get(i), right.arguments().get(i)));
        resolving -= first instanceof Variable || second instanceof Variable ? 1 : 0;
        return unified;
    }

    private boolean bind(Variable variable, Term term) {
        List<Sort> possible = term instanceof Application application
                ? application.symbol().profiles().stream().map(Profile::result).toList()
                : order.below(term.sort());
        if (possible.stream().noneMatch(sort -> order.isBelow(sort, variable.sort()))
                || Terms.variables(resolve(term)).contains(variable)) {
            return false;
        }
        bindings.put(variable, term);
        return true;
    }

    private Term resolve(Term term) {
        return Terms.mapVariables(term, variable -> {
            budget.step();
            Term bound = bindings.get(variable);
            return bound == null ? variable : resolve(bound);
        });
    }
}
