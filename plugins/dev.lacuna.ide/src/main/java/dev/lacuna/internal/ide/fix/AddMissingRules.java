package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.Optional;

/** Writes a {@code -> ?} rule for each missing case that the report lists. */
final class AddMissingRules {
    private AddMissingRules() {}

    static String title(OperationReport operation, int count, boolean more) {
        String rules = count == 1 ? "missing rule" : count + " missing rules";
        return "Add the " + (more ? "first " : "") + rules + " for "
                + Unexpected.quote(operation.profile().name());
    }

    static Optional<Fix> offer(Gap gap) {
        OperationReport operation = gap.operation();
        int count = operation.missing().size();
        String title = title(operation, count, operation.moreMissing());
        return count == 0
                ? Optional.empty()
                : Optional.of(gap.fix(
                        title,
                        Fix.Kind.ADD_MISSING_RULES,
                        draft -> operation.missing().forEach(missing -> draft.addRule(missing, false))));
    }
}
