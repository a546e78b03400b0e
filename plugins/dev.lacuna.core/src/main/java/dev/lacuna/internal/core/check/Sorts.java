package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.grammar.SortSize;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.SortReport;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.values.Census;
import java.util.Locale;

/** Words the size of a sort. */
final class Sorts {
    private Sorts() {}

    static SortReport report(LocatedSpec spec, Theory theory, Sort sort, Budget budget) {
        SortSize size = SortSize.of(theory, sort, budget);
        return new SortReport(
                phrase(size),
                size.first().stream().map(spec.printer()::term).toList(),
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
