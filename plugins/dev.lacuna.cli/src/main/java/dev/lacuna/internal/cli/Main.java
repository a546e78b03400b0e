package dev.lacuna.internal.cli;

import dev.lacuna.internal.ide.file.FileNames;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code lacuna} command. */
@Command(
        name = "lacuna",
        description = "Finds the missing cases of algebraic specifications.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            CheckCommand.class,
            ExplainCommand.class,
            CertifyCommand.class,
            VerifyCommand.class,
            FixCommand.class,
            ConvertCommand.class,
            GrammarCommand.class,
            FreeCommand.class,
            NegateCommand.class,
            LspCommand.class
        },
        footer = {
            "",
            "In a checkout, `lacuna ide [FOLDER]` opens the Eclipse workbench, `lacuna test` runs the tests and `lacuna bench` the benchmark."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        if (Arrays.stream(arguments).anyMatch(FileNames::isLacuna)) {
            Input.warmUpAside();
        }
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8));
        System.exit(run(out, err, CommandLine.Help.Ansi.AUTO, arguments));
    }

    static int run(PrintWriter out, PrintWriter err, CommandLine.Help.Ansi colour, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setColorScheme(CommandLine.Help.defaultColorScheme(colour))
                    .setExpandAtFiles(false)
                    .setExecutionExceptionHandler((failure, command, parsed) -> fail(err, failure))
                    .execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            return fail(err, exhausted);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int fail(PrintWriter err, Throwable failure) {
        err.println("lacuna: " + Input.describe(failure));
        return Status.ERROR.code();
    }
}
