package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Specification;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The entry to all analyses. */
public final class Checker {
    /** The largest file that a reader accepts. */
    public static final int MAX_FILE_BYTES = 32 << 20;

    private final Schedule schedule;
    private final Map<Specification, LocatedSpec> inFile = new HashMap<>();
    private final Map<Specification, SpecCheck> checks = new HashMap<>();
    private final Budget budget;

    private Checker(List<LocatedSpec> specs, Budget budget) {
        specs.forEach(spec -> inFile.put(spec.specification(), spec));
        this.budget = budget;
        this.schedule = new Schedule(budget);
    }

    /**
     * Checks the specs of one file. What the budget does not suffice for is {@code unknown}.
     *
     * @param readingProblems the errors in the text, which the report includes
     * @throws CancellationException if the budget is cancelled
     */
    public static FileReport check(List<LocatedSpec> specs, List<Problem> readingProblems, Budget budget) {
        return DeepStack.call(() -> {
            budget.checkCancelled();
            Checker checker = new Checker(specs, budget);
            List<SpecCheck> checks = specs.stream().map(checker::scheduled).toList();
            checker.schedule.run();
            List<Problem> problems = new ArrayList<>(readingProblems);
            List<SpecReport> reports = new ArrayList<>();
            for (SpecCheck check : checks) {
                reports.add(check.report(checker.schedule, problems::add));
            }
            return new FileReport(problems, reports, checker.schedule.faults());
        });
    }

    /** A spec takes over the verdicts of those imports in the same file that it leaves alone. */
    private SpecCheck scheduled(LocatedSpec spec) {
        SpecCheck check = checks.get(spec.specification());
        if (check == null) {
            budget.checkCancelled();
            List<SpecCheck> lenders = spec.specification().imports().stream()
                    .filter(Import::protecting)
                    .flatMap(used -> Stream.ofNullable(inFile.get(used.specification())))
                    .filter(used -> spec.review().equals(Review.NONE)
                            && used.review().equals(Review.NONE)
                            && Layers.leavesAlone(spec.specification(), used.specification()))
                    .map(this::scheduled)
                    .toList();
            check = new SpecCheck(spec, lenders, schedule, budget);
            checks.put(spec.specification(), check);
        }
        return check;
    }
}
