package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.model.Sort;
import java.util.List;

/** The problem at a sort that has constructors but no value. */
final class EmptySort {
    private EmptySort() {}

    static List<Problem> check(LocatedSpec spec, Theory theory, Sort sort, Budget budget) {
        String message = "`" + sort.name()
                + "` has no value: each of its constructors needs a value that does not exist, or is rewritten by a rule";
        return theory.hasValue(sort, budget)
                ? List.of()
                : List.of(new Problem(Code.EMPTY_SORT, spec.places().of(sort), message));
    }
}
