package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Specification;
import java.util.List;
import java.util.stream.Collectors;

/** Reads texts for the tests, with too small a budget for the analyses to take any time. */
final class Texts {
    private Texts() {}

    static Budget budget() {
        return Budget.ofSteps(2_000);
    }

    static CheckedFile check(String text) {
        return new LacunaProject().check("test.lac", text, budget());
    }

    /** The last spec of a text that must have no error. */
    static SpecReport sound(String text) {
        CheckedFile file = check(text);
        assertEquals("", errors(file));
        return last(file);
    }

    static SpecReport last(CheckedFile file) {
        List<SpecReport> specs = file.report().specs();
        return specs.get(specs.size() - 1);
    }

    static Specification specification(CheckedFile file) {
        return last(file).spec().specification();
    }

    /** A line for each error: its code, the text that it marks, and its message. */
    static String errors(CheckedFile file) {
        return file.report().problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .map(problem -> problem.code().id() + " «" + marked(file, problem) + "» " + problem.message())
                .collect(Collectors.joining("\n"));
    }

    private static String marked(CheckedFile file, Problem problem) {
        return file.text().substring(problem.span().offset(), problem.span().end());
    }
}
