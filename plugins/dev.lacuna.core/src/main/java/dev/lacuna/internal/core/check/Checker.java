package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.verdict.Verdict;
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
        budget.checkCancelled();
        Verdict<Witness> open = Verdict.unknown("this version does not analyse it");
        List<SpecReport> reports = new ArrayList<>();
        for (LocatedSpec spec : specs) {
            List<OperationReport> operations = spec.specification().own().profiles().stream()
                    .filter(profile -> profile.role() == Profile.Role.OPERATION)
                    .map(profile -> new OperationReport(
                            profile, spec.places().of(profile), open, open, List.of(), List.of(), false))
                    .toList();
            reports.add(new SpecReport(spec, open, open, open, operations, List.of(), List.of()));
        }
        return new FileReport(readingProblems, reports);
    }
}
