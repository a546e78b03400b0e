package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Unification of terms without axioms. Sorts only prune it, so every well-sorted unifier is an instance of the result. */
public final class Unification {
    private final Context context;
    private final Map<Variable, Term> bindings = new HashMap<>();

    private Unification(Context context) {
        this.context = context;
    }

    static Optional<Map<Variable, Term>> unifier(Term first, Term second, Context context) {
        Unification unification = new Unification(context);
        return unification.unify(first, second) ? Optional.of(unification.bindings) : Optional.empty();
    }

    private boolean unify(Term first, Term second) {
        context.tick();
        Term left = Terms.substitute(first, bindings);
        Term right = Terms.substitute(second, bindings);
        if (left.equals(right)) {
            return true;
        } else if (right instanceof Variable variable
                && !(left instanceof Variable && context.fits(right, left.sort()))) {
            return bind(variable, left);
        } else if (left instanceof Variable variable) {
            return bind(variable, right);
        }
        return Terms.sameSymbol(left, right)
                && IntStream.range(0, left.arguments().size())
                        .allMatch(i ->
                                unify(left.arguments().get(i), right.arguments().get(i)));
    }

    private boolean bind(Variable variable, Term term) {
        if (Terms.contains(term, variable)
                || !mayHaveSort(term, variable.sort(), context.signature().order())) {
            return false;
        }
        bindings.replaceAll((other, bound) -> Terms.replace(bound, variable, term));
        bindings.put(variable, term);
        return true;
    }

    /** Whether some instance of the term, with its top as it stands, can be of the sort. */
    static boolean mayHaveSort(Term term, Sort sort, SortOrder order) {
        if (term instanceof Application call) {
            return call.symbol().hasIdentity()
                    || call.symbol().profiles().stream().anyMatch(profile -> order.isBelow(profile.result(), sort));
        }
        return term instanceof Variable
                ? !Collections.disjoint(order.below(term.sort()), order.below(sort))
                : order.isBelow(term.sort(), sort);
    }

    /** Whether the two evidently share no instance modulo the axioms. A hole stands for any term. */
    public static boolean clash(Term first, Term second, SortOrder order) {
        if (isOpen(first) || isOpen(second)) {
            return false;
        } else if (first instanceof Variable || second instanceof Variable) {
            return !first.sort().equals(second.sort())
                    && !(first instanceof Variable
                            ? mayHaveSort(second, first.sort(), order)
                            : mayHaveSort(first, second.sort(), order));
        } else if (!Terms.sameSymbol(first, second)) {
            return !first.equals(second);
        }
        for (int i = 0;
                !((Application) first).symbol().hasAxioms()
                        && i < first.arguments().size();
                i++) {
            if (clash(first.arguments().get(i), second.arguments().get(i), order)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isOpen(Term term) {
        return term instanceof Hole
                || (term instanceof Application call && call.symbol().hasIdentity());
    }

    /** The call, and if its symbol is commutative the call with its arguments swapped. */
    static List<Application> orders(Application call) {
        return call.symbol().isCommutative()
                ? List.of(
                        call,
                        call.symbol()
                                .apply(call.arguments().get(1), call.arguments().get(0)))
                : List.of(call);
    }
}
