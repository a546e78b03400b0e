package dev.lacuna.internal.core.report;

import java.util.Comparator;
import java.util.List;

/**
 * All that is known about one file. The problems are in the order of the text.
 *
 * @param faults the exceptions that ended analyses, for the log. Their verdicts are {@code unknown}.
 */
public record FileReport(List<Problem> problems, List<SpecReport> specs, List<Throwable> faults) {
    public FileReport(List<Problem> problems, List<SpecReport> specs) {
        this(problems, specs, List.of());
    }

    public FileReport {
        problems = problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
                .toList();
        specs = List.copyOf(specs);
        faults = List.copyOf(faults);
    }

    /** The report on a file that could not be read at all. */
    public static FileReport of(Problem problem) {
        return new FileReport(List.of(problem), List.of());
    }
}
