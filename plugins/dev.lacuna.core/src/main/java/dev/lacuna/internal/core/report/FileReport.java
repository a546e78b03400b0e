package dev.lacuna.internal.core.report;

import java.util.Comparator;
import java.util.List;

/** All that is known about one file. The problems are in the order of the text. */
public record FileReport(List<Problem> problems, List<SpecReport> specs) {
    public FileReport {
        problems = problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
                .toList();
        specs = List.copyOf(specs);
    }

    /** The report on a file that could not be read at all. */
    public static FileReport of(Problem problem) {
        return new FileReport(List.of(problem), List.of());
    }
}
