package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.core.explain.Reasons;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.ide.hover.Hover.Style;
import java.util.List;

/** The lines of a hover with the verdicts on an operation or a spec. */
final class Verdicts {
    private Verdicts() {}

    static void inOwnSpec(String name, Page page) {
        page.line(Page.run("In its own spec, ", Style.PLAIN), Page.run(name, Style.CODE), Page.run(":", Style.PLAIN));
    }

    static void of(OperationReport operation, Page page) {
        page.verdict("Covered", operation.covered());
        page.verdict("Convertible", operation.convertible());
        operation
                .convertible()
                .theorem()
                .flatMap(theorem -> Reasons.ofTermination(
                        theorem, theorem.system().signature().symbol(operation.profile())))
                .ifPresent(reason -> page.reason(List.of(Page.label("Terminates")), reason));
        operation.witness().ifPresent(page::counterexample);
        if (!operation.missingText().isEmpty()) {
            boolean one = operation.missingText().size() == 1 && !operation.moreMissing();
            page.line(Page.run(one ? "Missing case:" : "Missing cases:", Style.STRONG));
            page.list(operation.missingText(), Style.CODE, operation.moreMissing());
        }
    }

    static void of(SpecReport spec, Page page) {
        explained("Complete", spec.complete(), page);
        explained("Terminating", spec.terminating(), page);
        explained("Confluent", spec.confluent(), page);
    }

    private static void explained(String name, Verdict<Witness> verdict, Page page) {
        page.verdict(name, verdict);
        verdict.counterexample().ifPresent(page::counterexample);
    }
}
