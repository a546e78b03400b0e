package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import java.util.Collection;

/** The exit status. */
enum Status {
    CLEAN(0),
    WARNINGS(1),
    ERROR(2);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    static Status of(Collection<Problem> problems) {
        if (problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
            return ERROR;
        }
        return problems.stream().anyMatch(problem -> problem.severity() == Severity.WARNING) ? WARNINGS : CLEAN;
    }
}
