package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.SpecReport;
import java.util.ArrayList;
import java.util.List;

/** The entry to all analyses. */
public final class Checker {
    /** The largest file that a reader accepts. */
    public static final int MAX_FILE_BYTES = 32 << 20;

    private Checker() {}

    /**
     * Checks the specs of one file. What the budget does not suffice for is {@code unknown}.
     *
     * @param readingProblems the errors in the text, which the report includes
     * @throws CancellationException if the budget is cancelled
     */
    public static FileReport check(List<LocatedSpec> specs, List<Problem> readingProblems, Budget budget) {
        return DeepStack.call(() -> {
            budget.checkCancelled();
            Schedule schedule = new Schedule();
            List<SpecCheck> checks =
                    specs.stream().map(spec -> new SpecCheck(spec, schedule)).toList();
            schedule.run(budget);
            List<Problem> problems = new ArrayList<>(readingProblems);
            List<SpecReport> reports =
                    checks.stream().map(check -> check.report(problems::add)).toList();
            return new FileReport(problems, reports);
        });
    }
}
