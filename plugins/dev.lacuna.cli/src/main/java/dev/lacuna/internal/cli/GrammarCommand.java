package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.grammar.Grammar;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.SpecReport;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna grammar}. */
@Command(
        name = "grammar",
        description = "Prints the cleaned grammar of the ground normal forms of each spec.",
        footer = {"", "Exit status: 0 done, 1 a grammar could not be worked out, 2 an error in the input or the call."})
final class GrammarCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Parameters(paramLabel = "FILE", description = "A file in any of the formats.")
    Path path = Path.of("");

    @Override
    public Integer call() {
        CommandLine line = command.commandLine();
        Result result = Input.checkAlone(path, limit, line);
        int status = Status.of(result.report().problems()) == Status.ERROR ? Status.ERROR.code() : Status.CLEAN.code();
        Budget budget = limit.start();
        for (SpecReport report : result.report().specs()) {
            String name = report.spec().specification().name();
            report.spec()
                    .review()
                    .unmodelled()
                    .forEach(change -> line.getErr().println(path + ": note: in this grammar, " + change));
            Optional<String> failure = GaveUp.reasonOf(() -> {
                Grammar grammar = DeepStack.call(() -> grammar(report.spec(), budget));
                line.getOut().println("spec " + name);
                grammar.nonTerminals().forEach(nonTerminal -> line.getOut().println("  " + nonTerminal.text()));
                line.getOut().println("end");
            });
            if (failure.isPresent()) {
                line.getErr().println("lacuna: no grammar for " + name + ": " + failure.get());
                status = Math.max(status, Status.WARNINGS.code());
            }
        }
        return status;
    }

    private static Grammar grammar(LocatedSpec spec, Budget budget) {
        Theory theory = new Theory(spec.specification());

        return Grammar.of(
                theory,
                new Analysis(theory).normalForms(budget),
                theory.signature().sorts(),
                spec.notation(),
                budget);
    }
}
