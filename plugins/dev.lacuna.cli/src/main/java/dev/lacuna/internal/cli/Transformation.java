package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.formats.lac.LacWriter;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;

/** A file while a command derives another text from it. One in another format is converted to Lacuna's first. */
final class Transformation {
    private final CommandLine line;
    private final Path path;
    private final Input input;
    private final String key;
    private String text;

    private Transformation(CommandLine line, Path path, String text) {
        this.line = line;
        this.path = path;
        this.input = new Input(List.of(path), List.of(path));
        this.key = Discovery.key(path);
        this.text = text;
    }

    /** Nothing if the file has errors, which are then shown. */
    static Optional<Transformation> of(CommandLine line, Path path) throws IOException {
        Transformation file = new Transformation(line, path, Input.read(path).text());
        Input.Parsed source = file.input.parse(path, file.text);
        if (new TextOutput(line.getErr(), line.getColorScheme().ansi().enabled())
                        .errors(path, file.text, new FileReport(source.problems(), List.of()))
                == Status.ERROR) {
            return Optional.empty();
        }
        return Optional.of(file).filter(any -> Endings.isLacuna(path) || DeepStack.call(() -> file.convert(source)));
    }

    private boolean convert(Input.Parsed source) {
        try {
            text = new LacWriter().write(source.specs(), note -> tell("note: " + note.text()));
            return true;
        } catch (Writer.Inexpressible refusal) {
            tell("it cannot be converted to lac: " + refusal.getMessage());
            return false;
        }
    }

    LacunaProject project() {
        return input.project();
    }

    ReadFile read() {
        return project().read(key, text, Budget.unlimited());
    }

    /** Makes the change to this file, or says why there is none. Returns whether it is made. */
    boolean apply(Revision revision) {
        if (revision instanceof Revision.Refused refused) {
            tell(refused.reason());
            return false;
        }
        ((Revision.Changes) revision).byPath().forEach((changed, change) -> {
            if (changed.equals(key)) {
                text = change.applyTo(text);
            } else {
                tell("note: " + changed
                        + " imports it, and needs a sort at some `_`; the refactoring in Eclipse adds those");
            }
        });
        return true;
    }

    void tell(String message) {
        line.getErr().println("lacuna: " + path + ": " + message);
    }

    void print() {
        line.getOut().print(text);
    }
}
