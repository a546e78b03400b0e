package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.formats.source.Writer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna convert}. */
@Command(
        name = "convert",
        description = "Prints the file in another format.",
        footer = {
            "",
            "Exit status: 0 done, 1 done with a change that may bear on the verdicts, 2 an error in the input or the call, or the format cannot express the file."
        })
final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(names = "--to", paramLabel = "FORMAT", description = "One of ${COMPLETION-CANDIDATES} (default: lac).")
    Target target = Target.LAC;

    @Parameters(paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Override
    public Integer call() throws IOException {
        String text = Input.read(path).text();
        return DeepStack.call(() -> convert(text)).code();
    }

    private Status convert(String text) {
        CommandLine line = command.commandLine();
        Input input = new Input(List.of(path), List.of(path));
        Input.Parsed source = input.parse(path, text);
        Status errors = new TextOutput(
                        line.getErr(), line.getColorScheme().ansi().enabled())
                .errors(path, text, new FileReport(source.problems(), List.of()));
        if (errors == Status.ERROR) {
            return errors;
        } else if (target.includes(path)) {
            line.getOut().print(text);
            return Status.CLEAN;
        }
        Set<Writer.Note> notes = new LinkedHashSet<>();
        try {
            String converted = write(source, notes);
            requireReadable(input, converted);
            line.getOut().print(converted);
        } catch (Writer.Inexpressible refusal) {
            line.getErr()
                    .println("lacuna: " + path + " cannot be converted to " + target + ": " + refusal.getMessage());
            return Status.ERROR;
        }
        notes.forEach(note ->
                line.getErr().println(path + (note.mayChangeVerdicts() ? ": warning: " : ": note: ") + note.text()));
        return notes.stream().anyMatch(Writer.Note::mayChangeVerdicts) ? Status.WARNINGS : Status.CLEAN;
    }

    private String write(Input.Parsed source, Set<Writer.Note> notes) throws Writer.Inexpressible {
        if (source.specs().isEmpty()) {
            throw new Writer.Inexpressible("it holds no spec");
        }
        for (LocatedSpec spec : source.specs()) {
            if (spec.specification().damage().any()) {
                notes.add(new Writer.Note(
                        "parts of `" + spec.specification().name()
                                + "` that have no meaning here are left out; `lacuna check` shows them",
                        true));
            }
        }
        return target.writer().write(source.specs(), notes::add);
    }

    /** The formats differ in what they allow in more ways than a writer can foresee. */
    private void requireReadable(Input input, String converted) throws Writer.Inexpressible {
        Optional<Problem> error = input.parse(Path.of(path + "." + target), converted).problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .findFirst();
        if (error.isPresent()) {
            Lines lines = new Lines(converted);
            throw new Writer.Inexpressible(
                    "`" + lines.text(lines.line(error.get().span().offset())).strip() + "` would be an error there: "
                            + error.get().message());
        }
    }
}
