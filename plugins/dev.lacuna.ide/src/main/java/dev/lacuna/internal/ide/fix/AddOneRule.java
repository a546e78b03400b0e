package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the rule for one missing case of several. */
final class AddOneRule {
    static final int MOST_OFFERED = 3;

    private AddOneRule() {}

    static List<Fix> offer(Gap gap) {
        int count = gap.operation().missing().size();
        return IntStream.range(0, count > 1 ? Math.min(count, MOST_OFFERED) : 0)
                .mapToObj(index -> fix(gap, index))
                .toList();
    }

    static String title(OperationReport operation, int index) {
        return "Add a rule for " + Unexpected.quote(operation.missingText().get(index));
    }

    static Fix fix(Gap gap, int index) {
        return gap.fix(
                title(gap.operation(), index),
                Fix.Kind.ADD_ONE_RULE,
                draft -> draft.addRule(gap.operation().missing().get(index), false));
    }
}
