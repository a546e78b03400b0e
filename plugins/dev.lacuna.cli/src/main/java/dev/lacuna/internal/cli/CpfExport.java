package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.formats.cpf.Cpf;
import dev.lacuna.internal.formats.source.Writer;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options {@code --to cpf --verdict VERDICT} of {@code lacuna certify}, which go together. */
final class CpfExport {
    /** The formats of other checkers. */
    enum Format {
        CPF;

        @Override
        public String toString() {
            return "cpf";
        }
    }

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FORMAT",
            description = "Write for another checker: cpf, the Certification Problem Format.")
    Format format = Format.CPF;

    @Option(
            names = "--verdict",
            required = true,
            paramLabel = "VERDICT",
            description = "The verdict to prove or disprove there: one of ${COMPLETION-CANDIDATES}.")
    Cpf.Property property = Cpf.Property.TERMINATING;

    /** Prints the certificate for the last spec of the file, or why it has none. An error in the file has been shown already. */
    Status print(Result checked, TimeLimit limit, CommandLine line) {
        if (Status.of(checked.report().problems()) == Status.ERROR) {
            return Status.ERROR;
        }
        return DeepStack.call(() -> {
            try {
                line.getOut().print(certificate(checked.report().specs(), limit));
                return Status.CLEAN;
            } catch (Writer.Inexpressible refusal) {
                line.getErr()
                        .println("lacuna: " + checked.path() + " has no " + format.name() + " certificate for `"
                                + property + "`: " + refusal.getMessage());
                return Status.WARNINGS;
            }
        });
    }

    private String certificate(List<SpecReport> specs, TimeLimit limit) throws Writer.Inexpressible {
        if (specs.isEmpty()) {
            throw new Writer.Inexpressible("it holds no spec");
        }
        return Cpf.write(specs.get(specs.size() - 1), property, limit.start());
    }
}
