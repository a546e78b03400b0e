package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Eliminates existential variables from a store.
 *
 * <p>Bound variables are gone already, so only disequations are left. Whatever the other variables are, a disequation
 * rules out at most one value of a variable that it mentions. So a variable with more values than disequations takes
 * them all with it, and any other has so few values that they can be tried. This counting is what makes four pigeons in
 * three holes impossible, and three different numbers possible.
 */
final class Projection {
    private final Store store;
    private final Separation separation;
    private final boolean modular;
    private final Census census = new Census();
    private final Enumeration enumeration;
    private final Budget budget;

    Projection(Store store, Separation separation, boolean modular, Budget budget) {
        this.modular = modular;
        this.store = store;
        this.separation = separation;
        this.enumeration = new Enumeration(budget);
        this.budget = budget;
    }

    boolean isSatisfiable() {
        return separation.apart(constraint -> keepOnly(Set.of(), () -> true));
    }

    /** Reports solved forms, which may overlap, that together are the store's solutions for these terms. */
    boolean onto(List<? extends Term> terms, Predicate<SolvedForm> found) {
        return separation.apart(constraint -> onto(terms, constraint, found));
    }

    private boolean onto(List<? extends Term> terms, Formula constraint, Predicate<SolvedForm> found) {
        List<Term> resolved = store.resolve(terms);
        Set<Variable> kept = Terms.variables(resolved);
        return keepOnly(kept, () -> {
            if (!keepOnly(Set.of(), () -> true)) {
                return false;
            }
            Map<Variable, Domain> domains = new LinkedHashMap<>();
            kept.forEach(variable -> domains.put(variable, store.domain(variable)));
            return found.test(new SolvedForm(resolved, domains, store.disequations(), constraint));
        });
    }

    private boolean keepOnly(Set<Variable> kept, BooleanSupplier then) {
        budget.spend(1 + store.disequations().size());
        Map<Variable, Integer> mentions = new LinkedHashMap<>();
        store.disequations()
                .forEach(disequation ->
                        disequation.mentioned().forEach(variable -> mentions.merge(variable, 1, Integer::sum)));
        mentions.keySet().removeAll(kept);
        if (mentions.isEmpty()) {
            return then.getAsBoolean();
        }
        Set<Variable> roomy = new HashSet<>();
        mentions.forEach((variable, count) -> {
            long terms = census.count(store.domain(variable));
            if (terms > count
                    && (!modular
                            || terms == Census.INFINITE
                            || enumeration.get(store.domain(variable), count).isPresent())) {
                roomy.add(variable);
            }
        });
        if (!roomy.isEmpty()) {
            if (store.disequations().stream()
                    .anyMatch(disequation ->
                            !Collections.disjoint(disequation.mentioned(), roomy) && !isHarmless(disequation, kept))) {
                store.approximate();
            }
            List<Disequation> rest = store.disequations().stream()
                    .filter(disequation -> Collections.disjoint(disequation.mentioned(), roomy))
                    .toList();
            return store.with(rest, () -> keepOnly(kept, then));
        }
        Variable tightest = Collections.min(
                mentions.keySet(), Comparator.comparingLong(variable -> census.count(store.domain(variable))));
        Domain domain = store.domain(tightest);
        for (Term value : enumeration.first(domain, mentions.getOrDefault(tightest, 0))) {
            if (store.equal(tightest, value, () -> keepOnly(kept, then))) {
                return true;
            }
        }
        return false;
    }

    /** Modulo associativity and commutativity, a disequation that is not trivial has a solution in infinite domains (Comon 1988, section 7.4). */
    private boolean isHarmless(Disequation disequation, Set<Variable> kept) {
        return disequation.isSolved()
                || (kept.isEmpty()
                        && disequation.mentioned().stream()
                                .allMatch(variable -> census.count(store.domain(variable)) == Census.INFINITE)
                        && Terms.symbols(disequation.terms()).stream()
                                .allMatch(symbol -> symbol.isCommutative() || !symbol.isAssociative()));
    }
}
