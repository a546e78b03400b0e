package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;
import java.util.Optional;

/** Writes a {@code -> ?} rule for each missing case that the report lists. */
final class AddMissingRules {
    private AddMissingRules() {}

    static Optional<Fix> offer(Gap gap) {
        OperationReport operation = gap.operation();
        int count = operation.missing().size();
        String rules = count == 1 ? "missing rule" : count + " missing rules";
        String title = "Add the " + (operation.moreMissing() ? "first " : "") + rules + " for " + gap.quotedName();
        return count == 0
                ? Optional.empty()
                : Optional.of(gap.fix(
                        title,
                        Fix.Kind.ADD_MISSING_RULES,
                        draft -> operation.missing().forEach(missing -> draft.addRule(missing, false))));
    }
}
