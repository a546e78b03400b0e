package dev.lacuna.internal.cli;

import dev.lacuna.internal.ide.fix.NegatePredicate;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.text.Tokens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna negate}. */
@Command(
        name = "negate",
        description = "Prints the file with the rules of a predicate's complement.",
        footer = {"", "Exit status: 0 done, 1 the complement cannot be written, 2 an error in the input or the call."})
final class NegateCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the complement (default: not_OP).")
    Optional<String> name = Optional.empty();

    @Parameters(index = "0", paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Parameters(index = "1", paramLabel = "OP", description = "An operation whose results are true and false.")
    String predicate = "";

    @Override
    public Integer call() throws IOException {
        return Transformation.of(command.commandLine(), path)
                .map(this::negate)
                .orElse(Status.ERROR)
                .code();
    }

    private Status negate(Transformation file) {
        ReadFile read = file.read();
        String wanted = Tokens.nameOf(predicate);
        if (file.apply(NegatePredicate.of(read, wanted, name.map(Tokens::nameOf), limit.start()))) {
            file.print();
            return Status.CLEAN;
        }
        return read.specs().stream()
                        .allMatch(spec -> NegatePredicate.named(wanted, spec).isEmpty())
                ? Status.ERROR
                : Status.WARNINGS;
    }
}
