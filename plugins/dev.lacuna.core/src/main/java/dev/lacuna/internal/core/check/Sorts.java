package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.grammar.SortSize;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.SortReport;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Terms;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Words the size of a sort. */
final class Sorts {
    private Sorts() {}

    /** The sorts whose names can stand in the spec's own text. */
    static Set<Sort> mentioned(Specification spec, Budget budget) {
        Declarations own = spec.own();
        Set<Sort> found = new LinkedHashSet<>(own.sorts());
        own.subsorts().forEach(subsort -> found.addAll(List.of(subsort.lower(), subsort.upper())));
        own.profiles().forEach(profile -> {
            found.addAll(profile.arguments());
            found.add(profile.result());
        });
        own.variables().forEach(variable -> found.add(variable.sort()));
        List<Sort> all = spec.signature().sorts();
        if (found.size() < all.size()) {
            own.rules().forEach(rule -> {
                budget.checkCancelled();
                Terms.subterms(rule.left()).forEach(part -> found.add(part.sort()));
                Formulas.allVariables(rule.guard()).forEach(variable -> found.add(variable.sort()));
            });
        }
        // A query can name any sort, and specs with queries are few.
        return all.stream()
                .filter(sort -> !own.queries().isEmpty() || found.contains(sort))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static SortReport report(LocatedSpec spec, Theory theory, Sort sort, Budget budget) {
        SortSize size = SortSize.of(theory, sort, budget);
        return new SortReport(
                phrase(size),
                size.first().stream().map(spec.printer().within(budget)::term).toList(),
                !size.exact() || size.count() > size.first().size());
    }

    private static String phrase(SortSize size) {
        if (size.count() == Census.INFINITE) {
            return "infinitely many values";
        }
        String number = String.format(Locale.ROOT, "%,d %s", size.count(), size.count() == 1 ? "value" : "values");
        return size.exact() && size.count() < Census.VERY_MANY ? number : "at least " + number;
    }
}
