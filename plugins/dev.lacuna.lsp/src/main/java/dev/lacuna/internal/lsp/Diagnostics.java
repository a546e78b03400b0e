package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;

/** Problems in the protocol's terms. */
final class Diagnostics {
    private Diagnostics() {}

    static Diagnostic of(Problem problem, Positions positions) {
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFORMATION -> DiagnosticSeverity.Information;
                };
        String message = Stream.concat(Stream.of(problem.message()), problem.notes().stream())
                .collect(Collectors.joining("\n"));
        Diagnostic diagnostic = new Diagnostic(
                positions.range(problem.span()),
                message,
                severity,
                "lacuna",
                problem.code().id());
        if (problem.code() == Code.UNREACHABLE_RULE) {
            diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return diagnostic;
    }
}
