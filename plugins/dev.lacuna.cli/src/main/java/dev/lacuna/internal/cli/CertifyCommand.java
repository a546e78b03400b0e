package dev.lacuna.internal.cli;

import dev.lacuna.internal.cli.certificate.Certificate;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna certify}. */
@Command(
        name = "certify",
        description =
                "Prints the proofs of all proved verdicts, as one JSON certificate, or one proof or disproof for another checker.",
        footer = {
            "",
            "Exit status: 0 done, 1 there is no proof that the other format can state, 2 no spec could be read, or an error in the call."
        })
final class CertifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TimeLimit limit = new TimeLimit();

    @ArgGroup(exclusive = false)
    @Nullable
    CpfExport export;

    @Parameters(paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Override
    public Integer call() {
        CommandLine line = command.commandLine();
        Result checked = Input.checkAlone(path, limit, line);
        if (export != null) {
            return export.print(checked, limit, line).code();
        }
        FileReport report = checked.report();
        if (report.specs().isEmpty() && Status.of(report.problems()) == Status.ERROR) {
            return Status.ERROR.code();
        }
        line.getOut().println(DeepStack.call(() -> Certificate.of(report)));
        return Status.CLEAN.code();
    }
}
