package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The files of one call, and the project in which their imports are found. Files may be checked side by side. */
final class Input {
    private static final Span START = new Span(0, 0);

    private final LacunaProject project = new LacunaProject();

    /** Loads the project: the {@code .lac} files among the files, and those beside the arguments. */
    Input(List<Path> arguments, List<Path> files) {
        Stream.concat(files.stream().filter(Endings::isLacuna), Discovery.neighbours(arguments).stream())
                .map(Discovery::key)
                .distinct()
                .forEach(this::load);
        if (!project.paths().isEmpty()) {
            warmUp();
        }
    }

    /** Starts Xtext, which takes longer than most checks and is no part of any file's time. */
    private static void warmUp() {
        new LacunaProject().read("", "", Budget.unlimited());
    }

    /** Does that on another core, while the arguments are parsed. */
    static void warmUpAside() {
        Thread thread = new Thread(Input::warmUp, "Lacuna start");
        thread.setDaemon(true);
        thread.start();
    }

    /** An unreadable file declares nothing. If it is one of those to check, it gets its error then. */
    private void load(String key) {
        try {
            project.put(key, TextFile.read(Path.of(key)).text());
        } catch (UnreadableFile unreadable) {
            project.put(key, "");
        }
    }

    LacunaProject project() {
        return project;
    }

    /** Checks the one file of a command whose output is something else, and shows its errors. */
    static Result checkAlone(Path path, TimeLimit limit, CommandLine line) {
        Result result = new Input(List.of(path), List.of(path)).check(path, limit);
        new TextOutput(line.getErr(), line.getColorScheme().ansi().enabled())
                .errors(path, result.text(), result.report());
        return result;
    }

    Result check(Path path, TimeLimit limit) {
        long start = System.nanoTime();
        Budget budget = limit.start();
        String text = "";
        FileReport report;
        try {
            text = TextFile.read(path).text();
            report = report(path, text, budget);
        } catch (UnreadableFile unreadable) {
            report = FileReport.of(unreadable.at(START));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            report = FileReport.of(new Problem(Code.LIMIT, START, describe(failure)));
        }
        return new Result(
                path, text, report, Duration.ofNanos(System.nanoTime() - start).toMillis());
    }

    private FileReport report(Path path, String text, Budget budget) {
        if (Endings.isLacuna(path)) {
            return project.check(Discovery.key(path), text, budget).report();
        }
        return Endings.otherFormat(path)
                .map(format -> format.reader().read(path, text, budget).check(budget))
                .orElseGet(() -> FileReport.of(new Problem(
                        Code.UNSUPPORTED, START, "only files that end in " + Endings.all() + " can be checked")));
    }

    /** The specs of a text, with the errors in it. */
    record Parsed(List<LocatedSpec> specs, List<Problem> problems) {}

    /** Reads a text in a known format, without any analysis. */
    Parsed parse(Path path, String text) {
        Budget budget = Budget.unlimited();
        return Endings.otherFormat(path)
                .map(format -> format.reader().read(path, text, budget))
                .map(reading -> new Parsed(reading.specs(), reading.problems()))
                .orElseGet(() -> {
                    ReadFile file = project.read(Discovery.key(path), text, budget);
                    return new Parsed(
                            file.specs().stream().map(LinkedSpec::located).toList(), file.problems());
                });
    }

    /** Reads the one file of a command. */
    static TextFile read(Path path) throws IOException {
        try {
            TextFile file = TextFile.read(path);
            if (!Endings.isKnown(path)) {
                throw new IOException(path + ": this command takes a file that ends in " + Endings.all());
            }
            return file;
        } catch (UnreadableFile unreadable) {
            throw new IOException(path + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** What to tell the user instead of a stack trace. */
    static String describe(Throwable failure) {
        if (failure instanceof IOException io) {
            return TextFile.describe(io);
        }
        return failure instanceof VirtualMachineError
                ? "the memory ran out; give Java more, as in JAVA_TOOL_OPTIONS=-Xmx8g"
                : "Lacuna failed (" + failure + "); please report this with the file";
    }
}
