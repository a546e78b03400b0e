package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Adds the missing rules of every operation in a file that is not {@code partial}. A report lists only so many cases,
 * and some operations have no finite list, so it checks and fixes in a bounded number of rounds.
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
                        .mapToInt(gap -> gap.operation().missing().size())
                        .sum();
                Fix fix = new RuleWriter(file).write("Add all missing rules", gaps);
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

    public String text() {
        return file.text();
    }

    /** Whether an operation that is not {@code partial} is still known to be uncovered. */
    public boolean gapsRemain() {
        return file.report().specs().stream()
                .flatMap(AddMissingRules::operations)
                .anyMatch(operation -> isTotal(operation)
                        && operation.covered().counterexample().isPresent());
    }

    private static int rules(CheckedFile file) {
        return file.report().specs().stream()
                .mapToInt(spec -> spec.spec().specification().own().rules().size())
                .sum();
    }

    private static boolean isTotal(OperationReport operation) {
        return !operation.profile().isPartial();
    }

    /**
     * One case can be missing from two profiles of a symbol, or from a spec and from its extension. Of such gaps a
     * round takes one, imported specs first, and the next check tells what is left of the others.
     */
    private static List<Gap> independentGaps(CheckedFile file) {
        Map<String, List<Gap>> takenByName = new HashMap<>();
        List<Gap> taken = new ArrayList<>();
        List<Integer> depths = file.report().specs().stream()
                .map(spec -> spec.spec().specification().closure().size())
                .toList();
        AddMissingRules.gaps(file)
                .filter(gap -> isTotal(gap.operation()))
                .sorted((left, right) -> depths.get(left.spec()) - depths.get(right.spec()))
                .forEachOrdered(gap -> {
                    List<Gap> namesakes = takenByName.computeIfAbsent(
                            gap.operation().profile().name(), name -> new ArrayList<>());
                    if (namesakes.stream().noneMatch(earlier -> mayCover(earlier, gap, file))) {
                        namesakes.add(gap);
                        taken.add(gap);
                    }
                });
        return taken;
    }

    private static boolean mayCover(Gap earlier, Gap later, CheckedFile file) {
        var spec = file.report().specs().get(later.spec()).spec().specification();
        return spec.closure()
                        .contains(
                                file.report().specs().get(earlier.spec()).spec().specification())
                && spec.signature()
                        .symbol(earlier.operation().profile())
                        .equals(spec.signature().symbol(later.operation().profile()));
    }
}
