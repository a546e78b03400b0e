package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns "these tuples differ" into solved disequations, one for each of their unifiers. Without axioms there is at most one, and
 * commutativity gives a few. Under an associative symbol the pair is kept as it is.
 */
final class Differences {
    private final Store store;
    private final Budget budget;
    private final Map<Variable, Term> bindings = new LinkedHashMap<>();
    private final List<Disequation> found = new ArrayList<>();

    /** The equations that are still to be solved. */
    private record Pending(Term left, Term right, @Nullable Pending rest) {
        static @Nullable Pending of(List<? extends Term> left, List<? extends Term> right, @Nullable Pending rest) {
            Pending all = rest;
            for (int i = left.size() - 1; i >= 0; i--) {
                all = new Pending(left.get(i), right.get(i), all);
            }
            return all;
        }
    }

    private Differences(Store store, Budget budget) {
        this.store = store;
        this.budget = budget;
    }

    /** All must hold. One without any variable is false. */
    static List<Disequation> of(List<? extends Term> left, List<? extends Term> right, Store store, Budget budget) {
        Differences differences = new Differences(store, budget);
        differences.unify(Pending.of(left, right, null), List.of());
        return differences.found;
    }

    private Term top(Term term) {
        Term top = store.top(term);
        Term bound = top instanceof Variable variable ? bindings.get(variable) : null;
        return bound == null ? top : top(bound);
    }

    private Term resolve(Term term) {
        budget.step();
        Term top = top(term);
        return top instanceof Application application && !top.isGround() ? application.map(this::resolve) : top;
    }

    /** {@code kept} alternates the sides of the equations that stay unsolved. */
    private void unify(@Nullable Pending pending, List<Term> kept) {
        if (pending == null) {
            report(kept);
            return;
        }
        budget.step();
        Term left = top(pending.left());
        Term right = top(pending.right());
        if (left.equals(right)) {
            unify(pending.rest(), kept);
        } else if ((left instanceof Variable ? left : right) instanceof Variable variable) {
            Term other = left instanceof Variable ? right : left;
            if (!Terms.variables(resolve(other)).contains(variable)) {
                bindings.put(variable, other);
                unify(pending.rest(), kept);
                bindings.remove(variable);
            }
        } else if (left instanceof Application first && Terms.sameSymbol(left, right)) {
            if (first.symbol().isAssociative()) {
                unify(
                        pending.rest(),
                        Stream.concat(kept.stream(), Stream.of(left, right)).toList());
                return;
            }
            unify(Pending.of(left.arguments(), right.arguments(), pending.rest()), kept);
            if (first.symbol().isCommutative()) {
                unify(
                        Pending.of(
                                left.arguments(),
                                List.of(
                                        right.arguments().get(1),
                                        right.arguments().get(0)),
                                pending.rest()),
                        kept);
            }
        }
    }

    private void report(List<Term> kept) {
        List<Term> lefts = new ArrayList<>(bindings.keySet());
        List<Term> rights = new ArrayList<>(lefts.stream().map(this::resolve).toList());
        for (int i = 0; i < kept.size(); i += 2) {
            Term left = resolve(kept.get(i));
            Term right = resolve(kept.get(i + 1));
            if (!Modulo.areEqual(left, right)) {
                if (left.isGround() && right.isGround()) {
                    return;
                }
                lefts.add(left);
                rights.add(right);
            }
        }
        found.add(new Disequation(lefts, rights));
    }
}
