package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Gives each new production its smallest value, by Knuth's generalisation of Dijkstra's algorithm: values are settled
 * in increasing order, and a production gets its candidate once each of its argument domains has a settled value.
 */
final class SmallestValues {
    private final Map<Domain, Term> settled = new HashMap<>();
    private final Map<Domain, Set<Production>> waiting = new LinkedHashMap<>();
    private final PriorityQueue<Production> candidates =
            new PriorityQueue<>(Comparator.comparing(Production::smallest, Terms.SMALLEST_FIRST));

    private SmallestValues() {}

    static void assign(List<Production> productions, Budget budget) {
        new SmallestValues().run(productions, budget);
    }

    private void run(List<Production> productions, Budget budget) {
        Set<Production> fresh = new HashSet<>(productions);
        for (Production production : productions) {
            production
                    .arguments()
                    .forEach(domain -> waiting.computeIfAbsent(domain, key -> new LinkedHashSet<>())
                            .add(production));
        }
        Map<Production, List<Domain>> containing = new HashMap<>();
        for (Domain domain : waiting.keySet()) {
            List<Production> members = domain.productions();
            budget.spend(members.size());
            if (fresh.contains(members.get(0))) {
                members.forEach(member -> containing
                        .computeIfAbsent(member, key -> new ArrayList<>())
                        .add(domain));
            } else {
                settled.put(domain, domain.smallest());
            }
        }
        productions.forEach(this::offer);
        while (!candidates.isEmpty()) {
            budget.step();
            Production next = candidates.remove();
            for (Domain domain : containing.getOrDefault(next, List.of())) {
                if (settled.putIfAbsent(domain, next.smallest()) == null) {
                    waiting.getOrDefault(domain, Set.of()).forEach(this::offer);
                }
            }
        }
    }

    private void offer(Production production) {
        if (!settled.keySet().containsAll(production.arguments())) {
            return;
        }
        if (production.shape() instanceof Production.Node node) {
            production.setSmallest(node.symbol()
                    .apply(node.arguments().stream().map(settled::get).toList()));
        } else if (production.shape() instanceof Production.Atom atom) {
            production.setSmallest(atom.value());
        } else if (production.shape() instanceof Production.OtherAtoms others) {
            production.setSmallest(others.atoms().findFirst().orElseThrow());
        }
        candidates.add(production);
    }
}
