package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Uncovered;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Adds the missing rules of every operation in a file that is not {@code partial}. A report lists only so many cases,
 * so it checks and fixes in a bounded number of rounds. A gap that no finite list describes gets an {@code otherwise}
 * rule, and is left alone where there can be none.
 *
 * @param file the fixed text, checked
 * @param addedRules how many rules it has gained
 */
public record FixAll(CheckedFile file, int addedRules) {
    private static final int MOST_ROUNDS = 20;

    /**
     * Fixes a text as if it stood at the path. The project does not change.
     *
     * @param budgets gives the budget of each check
     */
    public static FixAll of(LacunaProject project, String path, String text, Supplier<Budget> budgets) {
        return DeepStack.call(() -> {
            CheckedFile file = project.check(path, text, budgets.get());
            int added = 0;
            for (int round = 0; round < MOST_ROUNDS; round++) {
                List<Gap> gaps = independentGaps(file);
                if (gaps.isEmpty()) {
                    break;
                }
                int cases = gaps.stream()
                        .mapToInt(gap ->
                                gap.isEndless() ? 1 : gap.operation().missing().size())
                        .sum();
                Change fix = Fix.combine(fixes(gaps));
                CheckedFile fixed = project.check(path, fix.applyTo(file.text()), budgets.get());
                // Broken text, such as an unclosed comment, can swallow what is written after it.
                if (rules(fixed) != rules(file) + cases) {
                    break;
                }
                file = fixed;
                added += cases;
            }
            return new FixAll(file, added);
        });
    }

    /** The fixes of one round, to be combined. They add no case twice, and leave {@code partial} operations alone. */
    public static List<Fix> round(CheckedFile file) {
        return fixes(independentGaps(file));
    }

    private static List<Fix> fixes(List<Gap> gaps) {
        return gaps.stream().flatMap(gap -> fix(gap).stream()).toList();
    }

    private static Optional<Fix> fix(Gap gap) {
        return gap.isEndless() ? AddOtherwiseRule.offer(gap) : AddMissingRules.offer(gap);
    }

    public String text() {
        return file.text();
    }

    /** Whether an operation that is not {@code partial} is still known to be uncovered. */
    public boolean gapsRemain() {
        return Uncovered.in(file.report()).findAny().isPresent();
    }

    private static int rules(CheckedFile file) {
        return file.report().specs().stream()
                .mapToInt(spec -> spec.spec().specification().own().rules().size())
                .sum();
    }

    private static List<Gap> independentGaps(CheckedFile file) {
        return Uncovered.independent(
                Gap.allIn(file).filter(gap -> !gap.operation().profile().isPartial() && fix(gap).isPresent()),
                gap -> new Uncovered(gap.spec().located(), gap.operation()));
    }
}
