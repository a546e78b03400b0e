package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.ide.fix.FreeConstructors;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna free}. */
@Command(
        name = "free",
        description = "Prints the file with free constructors, and subsorts in place of the rules between them.",
        footer = {
            "",
            "Exit status: 0 done, 1 a spec is left as it is because that cannot be done, 2 an error in the input or the call."
        })
final class FreeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Parameters(paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Override
    public Integer call() throws IOException {
        return Transformation.of(command.commandLine(), path)
                .map(this::free)
                .orElse(Status.ERROR)
                .code();
    }

    private Status free(Transformation file) {
        List<LinkedSpec> specs = file.read().specs();
        // An import has to be free before its importers can be.
        List<Integer> related = IntStream.range(0, specs.size())
                .boxed()
                .filter(index -> !FreeConstructors.rulesOf(specs.get(index)).isEmpty())
                .sorted(Comparator.comparingInt(
                        index -> specs.get(index).specification().closure().size()))
                .toList();
        if (related.isEmpty()) {
            file.tell("note: it has no rule between constructors");
        }
        Budget budget = limit.start();
        Status status = Status.CLEAN;
        for (int index : related) {
            ReadFile read = file.read();
            if (!file.apply(
                    FreeConstructors.of(file.project(), read, read.specs().get(index), budget))) {
                status = Status.WARNINGS;
            }
        }
        file.print();
        return status;
    }
}
