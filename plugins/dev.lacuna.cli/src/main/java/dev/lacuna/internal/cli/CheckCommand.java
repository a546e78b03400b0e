package dev.lacuna.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lacuna check}. */
@Command(
        name = "check",
        description = "Checks files and folders.",
        footer = {"", "Exit status: 0 no warning, 1 warnings, 2 an error in the input or the call."})
final class CheckCommand implements Callable<Integer> {
    private static final String ERASE_LINE = "\r\033[K";

    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    @Mixin
    TimeLimit limit = new TimeLimit();

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "A file in any of the formats, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        CommandLine line = command.commandLine();
        List<Path> files = Discovery.files(paths);
        if (files.isEmpty()) {
            throw new IOException("no " + Endings.all() + " file in "
                    + paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        boolean terminal = line.getColorScheme().ansi().enabled();
        Output output = json ? new JsonOutput(line.getOut()) : new TextOutput(line.getOut(), terminal);
        Consumer<String> progress = text ->
                line.getErr().append(terminal && !json ? ERASE_LINE + text : "").flush();
        progress.accept("checking...");
        Input input = new Input(paths, files);
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            Deque<CompletableFuture<Result>> pending = new ArrayDeque<>();
            files.forEach(file -> pending.add(CompletableFuture.supplyAsync(() -> input.check(file, limit), workers)));
            int status = Status.CLEAN.code();
            while (!pending.isEmpty()) {
                progress.accept("checking " + (files.size() - pending.size() + 1) + " of " + files.size() + "...");
                Result result = pending.remove().join();
                progress.accept("");
                output.add(result);
                result.report().faults().stream()
                        .map(CheckCommand::oneLine)
                        .distinct()
                        .forEach(fault ->
                                line.getErr().println("lacuna: " + result.path() + ": an analysis failed: " + fault));
                status = Math.max(status, Status.of(result.report().problems()).code());
            }
            output.finish();
            return status;
        } finally {
            workers.shutdownNow();
        }
    }

    private static String oneLine(Throwable fault) {
        return fault
                + Arrays.stream(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("dev.lacuna"))
                        .findFirst()
                        .map(frame -> " at " + frame)
                        .orElse("");
    }
}
