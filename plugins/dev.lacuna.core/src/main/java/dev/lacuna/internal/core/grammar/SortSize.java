package dev.lacuna.internal.core.grammar;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How many values a sort has.
 *
 * @param count {@link Census#INFINITE}, {@link Census#VERY_MANY} or the number
 * @param exact whether that is the count, rather than a lower bound
 * @param first the smallest values
 */
public record SortSize(long count, boolean exact, List<Term> first) {
    private static final int SHOWN = 5;
    private static final int SAMPLED = 200;

    public SortSize {
        first = List.copyOf(first);
    }

    public static SortSize of(Theory theory, Sort sort, Budget budget) {
        Optional<Automaton> exact = theory.exactValues(Set.of(sort), budget);
        Domain domain = exact.orElse(theory.values()).valuesOf(sort, budget);
        List<Term> first = new Enumeration(exact.isPresent() && !domain.atoms().isEmpty() ? SHOWN : 2, budget)
                .first(domain, exact.isPresent() ? SHOWN : SAMPLED);
        List<Term> values = first.stream()
                .map(Replay::small)
                .filter(theory.rewriter(budget)::isValue)
                .toList();
        long terms = exact.isPresent() ? new Census().count(domain) : values.size();
        boolean modular = exact.isPresent()
                && terms != Census.INFINITE
                && theory.system().axioms().arePresent();
        long count = modular ? new Enumeration(budget).first(domain, SAMPLED).size() : terms;
        return new SortSize(
                count,
                exact.isPresent() && (!modular || count < SAMPLED),
                values.stream().limit(SHOWN).toList());
    }
}
