package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import java.util.List;

/** The specs of a file in another format, with their places in its text. */
public record Reading(List<LocatedSpec> specs, List<Problem> problems, Stubs stubs) {
    public Reading {
        specs = List.copyOf(specs);
        problems = List.copyOf(problems);
    }

    public FileReport check(Budget budget) {
        return Checker.check(specs, problems, budget);
    }
}
