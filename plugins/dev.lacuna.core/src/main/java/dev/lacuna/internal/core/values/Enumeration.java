package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The members of domains, smallest first, made on demand. A domain's next member needs only successors of smaller
 * values, which are known or made the same way, so recursive domains need no special care.
 */
public final class Enumeration {
    /** Opaque values all behave alike, and numbers do not. */
    private static final int NUMBERS_PER_ATOM = 3;

    private final int atomsPerSort;
    private final Budget budget;
    private final Map<Domain, Members> lists = new HashMap<>();

    private record Members(List<Term> known, OrderedProducts<Term> rest) {}

    /** Lists every member, so with an opaque sort it never gets past one size. */
    public Enumeration(Budget budget) {
        this(Integer.MAX_VALUE, budget);
    }

    /** Lists the members that use only the first few values of each opaque or numeric sort. */
    public Enumeration(int atomsPerSort, Budget budget) {
        this.atomsPerSort = atomsPerSort;
        this.budget = budget;
    }

    public Optional<Term> get(Domain domain, int index) {
        Members members = lists.computeIfAbsent(domain, this::start);
        while (members.known().size() <= index) {
            budget.step();
            Optional<Term> next = members.rest().next();
            if (next.isEmpty()) {
                return next;
            }
            // Of the terms that the axioms make equal, only the first is listed.
            if (Modulo.sorted(next.get()).equals(next.get())) {
                members.known().add(next.get());
            }
        }
        return Optional.of(members.known().get(index));
    }

    /** The smallest members, at most so many. */
    public List<Term> first(Domain domain, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> get(domain, i))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
    }

    public List<OrderedProducts.Source> sources(List<Domain> domains) {
        return domains.stream()
                .<OrderedProducts.Source>map(domain -> index -> get(domain, index))
                .toList();
    }

    private Members start(Domain domain) {
        OrderedProducts<Term> products = new OrderedProducts<>(Terms.SMALLEST_FIRST);
        for (Production production : domain.productions()) {
            if (production.shape() instanceof Production.Node node) {
                products.add(sources(node.arguments()), production.smallest().arguments(), node.symbol()::apply);
            } else {
                products.add(
                        List.of(index -> atom(production, index)), List.of(production.smallest()), only -> only.get(0));
            }
        }
        return new Members(new ArrayList<>(), products);
    }

    private Optional<Term> atom(Production production, int index) {
        budget.spend(index / 8);
        return production.shape() instanceof Production.OtherAtoms others
                        && index / (production.state().isNumber() ? NUMBERS_PER_ATOM : 1) < atomsPerSort
                ? others.atoms().skip(index).findFirst()
                : Optional.empty();
    }
}
