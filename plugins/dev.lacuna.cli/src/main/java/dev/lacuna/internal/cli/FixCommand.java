package dev.lacuna.internal.cli;

import dev.lacuna.internal.formats.source.FixedText;
import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.ide.fix.FixAll;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna fix}. */
@Command(
        name = "fix",
        description = "Prints the file with a `-> ?` rule for each missing case.",
        footer = {
            "",
            "Exit status: 0 no case is known to be missing now, 1 some still are, 2 an error in the input or the call."
        })
final class FixCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(names = "--write", description = "Replace the file instead of printing it.")
    boolean write;

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Parameters(paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Override
    public Integer call() throws IOException {
        CommandLine line = command.commandLine();
        TextFile file = Input.read(path);
        FixedText fixed = complete(file.text());
        if (write) {
            save(file, fixed);
        } else {
            line.getOut().print(fixed.text());
        }
        Status errors = new TextOutput(
                        line.getErr(), line.getColorScheme().ansi().enabled())
                .errors(path, fixed.text(), fixed.report());
        if (fixed.gapsRemain()) {
            line.getErr()
                    .println("lacuna: " + path + ": cases are still missing; "
                            + (Endings.isLacuna(path)
                                    ? "run fix again, or add an `otherwise` rule"
                                    : "they are too many, or the format cannot express them"));
        }
        return Math.max(errors.code(), (fixed.gapsRemain() ? Status.WARNINGS : Status.CLEAN).code());
    }

    private FixedText complete(String text) {
        return Endings.otherFormat(path)
                .map(format -> FixedText.of(format.reader(), path, text, limit::start))
                .orElseGet(() -> {
                    FixAll fixed = FixAll.of(
                            new Input(List.of(path), List.of(path)).project(), Discovery.key(path), text, limit::start);
                    return new FixedText(fixed.text(), fixed.file().report(), fixed.addedRules());
                });
    }

    private void save(TextFile file, FixedText fixed) throws IOException {
        try {
            if (!Input.read(path).equals(file)) {
                throw new IOException("it changed meanwhile");
            } else if (fixed.addedRules() > 0) {
                file.replace(path, fixed.text());
            }
        } catch (IOException failure) {
            throw new IOException(path + " was not written: " + TextFile.describe(failure), failure);
        }
        command.commandLine().getErr().println(path + ": added " + TextOutput.count(fixed.addedRules(), "rule"));
    }
}
