package dev.lacuna.internal.cli;

import dev.lacuna.internal.cli.certificate.Refusal;
import dev.lacuna.internal.cli.certificate.Verification;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna verify}. */
@Command(
        name = "verify",
        description = "Checks a certificate against a file, with the kernel alone.",
        footer = {
            "",
            "Exit status: 0 accepted, 1 rejected, 2 a file cannot be read, the time ran out, or an error in the call."
        })
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Parameters(index = "0", paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Parameters(index = "1", paramLabel = "CERTIFICATE", description = "What `lacuna certify` printed.")
    Path certificate = Path.of("");

    @Override
    public Integer call() throws IOException {
        CommandLine line = command.commandLine();
        String text = Input.read(path).text();
        Input.Parsed parsed = new Input(List.of(path), List.of(path)).parse(path, text);
        new TextOutput(line.getErr(), line.getColorScheme().ansi().enabled())
                .errors(path, text, new FileReport(parsed.problems(), List.of()));
        String rejection;
        try {
            String json = TextFile.read(certificate).text();
            report(DeepStack.call(() -> Verification.of(json, parsed.specs(), limit.start())), line.getOut());
            return Status.CLEAN.code();
        } catch (UnreadableFile unreadable) {
            if (!Files.isRegularFile(certificate) || !Files.isReadable(certificate)) {
                throw new IOException(certificate + ": " + unreadable.getMessage(), unreadable);
            }
            rejection = String.valueOf(unreadable.getMessage());
        } catch (GaveUp gaveUp) {
            throw new IOException(gaveUp.reason(), gaveUp);
        } catch (Refusal refusal) {
            rejection = String.valueOf(refusal.getMessage());
        } catch (StackOverflowError deep) {
            rejection = "it is nested too deep";
        }
        line.getOut().println(TextOutput.printable("rejected: " + certificate + ": " + rejection));
        return Status.WARNINGS.code();
    }

    private static void report(Verification verification, PrintWriter out) {
        verification
                .verdicts()
                .forEach(verdict -> out.println(
                        TextOutput.printable((verdict.getValue() ? "trusted: " : "checked: ") + verdict.getKey())));
        long trusted =
                verification.verdicts().stream().filter(Map.Entry::getValue).count();
        out.println("accepted: " + (verification.verdicts().size() - trusted) + " checked, " + trusted + " trusted"
                + (trusted == 0
                        ? ""
                        : "; a trusted step is taken on the certificate's word, and `lacuna check` runs it again"));
    }
}
