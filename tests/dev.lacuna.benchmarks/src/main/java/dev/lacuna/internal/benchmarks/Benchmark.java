package dev.lacuna.internal.benchmarks;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.language.LacunaProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints the tables of docs/performance.md. All times are wall times. */
public final class Benchmark {
    private static final String ALONE = "alone";
    private static final int LIMIT_SECONDS = Processes.LIMIT_SECONDS;
    private static final Set<Integer> CHECKED = Set.of(0, 1);
    private static final int PROCESS_RUNS = 3;
    private static final int STARTS = 9;
    private static final int WARM_RUNS = 15;

    private final Path root;
    private final Path launcher;
    private final Path scratch;
    private final Processes processes;

    private Benchmark(Path root) throws IOException {
        this.root = root;
        this.launcher = root.resolve("lacuna");
        this.scratch = Files.createDirectories(root.resolve("tests/dev.lacuna.benchmarks/target/inputs"));
        this.processes = new Processes(scratch);
    }

    /** The arguments are the root of the checkout, and then what to time if not everything: families, {@code alone}, or folders to check. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Benchmark benchmark = new Benchmark(Path.of(arguments[0]));
        List<String> families = Stream.of(Family.values()).map(Benchmark::name).toList();
        List<String> all = Stream.concat(Stream.of(ALONE), families.stream()).toList();
        List<String> wanted = arguments.length == 1 ? all : List.of(arguments).subList(1, arguments.length);
        List<String> folders =
                wanted.stream().filter(word -> !all.contains(word)).toList();
        if (!folders.stream().allMatch(folder -> Files.isDirectory(Path.of(folder)))) {
            System.err.println(
                    "Usage: lacuna bench [" + String.join(" | ", all) + " | FOLDER]...\n       lacuna bench eclipse");
            System.exit(2);
        }
        if (wanted.contains(ALONE)) {
            benchmark.alone();
        }
        for (String folder : folders) {
            row(
                    "`lacuna check " + Path.of(folder).getFileName() + "`",
                    benchmark.processes.median(
                            PROCESS_RUNS,
                            Set.of(0, 1, 2),
                            benchmark.launcher.toString(),
                            "check",
                            Path.of(folder).toAbsolutePath().toString()));
        }
        if (!Collections.disjoint(wanted, families)) {
            benchmark.besidePeers(wanted);
        }
    }

    private static String name(Family family) {
        return family.name().toLowerCase(Locale.ROOT);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static void row(Object... cells) {
        System.out.println(Stream.of(cells).map(Benchmark::cell).collect(Collectors.joining(" | ", "| ", " |")));
    }

    private static String cell(Object value) {
        if (value instanceof Double seconds) {
            return seconds < LIMIT_SECONDS
                    ? String.format(Locale.ROOT, seconds < 1 ? "%.3f s" : "%.1f s", seconds)
                    : "over " + LIMIT_SECONDS + " s";
        }
        return value.toString();
    }

    private void alone() throws IOException, InterruptedException {
        row("work", "Lacuna");
        row("---", "---");
        String small =
                write("small", "family.lac", Family.WIDE.of(3).inLacuna()).toString();
        List<Double> tuned = new ArrayList<>();
        List<Double> plain = new ArrayList<>();
        while (tuned.size() < STARTS) {
            tuned.add(processes.median(1, CHECKED, launcher.toString(), "check", small));
            plain.add(processes.median(
                    1,
                    CHECKED,
                    "java",
                    "-jar",
                    root.resolve("plugins/dev.lacuna.cli/target/lacuna.jar").toString(),
                    "check",
                    small));
        }
        row("`lacuna check` on a small file", median(tuned));
        row("the same with `java -jar`, with no shared classes and no options", median(plain));
        for (int size : List.of(340, 3_400)) {
            String text = Family.WIDE.of(size).inLacuna();
            row(
                    "an edit in " + text.lines().count() + " lines, through the language server",
                    EditLatency.median(launcher, write("edit", "family.lac", text), text));
        }
        for (int size : List.of(5_000, 50_000)) {
            inHeap("`wide " + size + "`", "2g", Family.WIDE.of(size).inLacuna(), LIMIT_SECONDS);
        }
        for (Extreme input : Extreme.values()) {
            inHeap(input.description(), "1g", input.text(), (int) Budget.DEFAULT_TIME.toSeconds());
        }
        System.out.println();
    }

    private void inHeap(String work, String heap, String text, int timeout) throws IOException, InterruptedException {
        Processes.Run run = processes.run(
                Map.of("JAVA_TOOL_OPTIONS", "-Xmx" + heap),
                launcher.toString(),
                "check",
                "--timeout",
                String.valueOf(timeout),
                write("large", "family.lac", text).toString());
        String outcome = run.output().contains("[limit]")
                ? ", `limit`"
                : run.output().contains("[undecided]") ? ", with an `unknown`" : "";
        row(work + ", `-Xmx" + heap + "`", cell(run.seconds()) + ", " + run.peakMegabytes() + " MB" + outcome);
    }

    private void besidePeers(List<String> wanted) throws IOException, InterruptedException {
        row("work", "Lacuna, whole process", "Lacuna, warm", "`ocamlc`", "`rustc`");
        row("---", "---", "---", "---", "---");
        Map<Family, Integer> sizes = new TreeMap<>(Map.of(
                Family.DIAGONAL,
                2_000,
                Family.FLAGS,
                300,
                Family.PIGEONS,
                8,
                Family.SAT,
                60,
                Family.PAIRS,
                200,
                Family.DEEP,
                300,
                Family.WIDE,
                5_000));
        sizes.keySet().removeIf(family -> !wanted.contains(name(family)));
        for (Map.Entry<Family, Integer> work : sizes.entrySet()) {
            String name = name(work.getKey());
            Problem problem = work.getKey().of(work.getValue());
            row(
                    "`" + name + " " + work.getValue() + "`",
                    processes.median(
                            PROCESS_RUNS,
                            CHECKED,
                            launcher.toString(),
                            "check",
                            write(name, "family.lac", problem.inLacuna()).toString()),
                    warm(problem.inLacuna()),
                    peer(
                            "ocamlc",
                            "-stop-after",
                            "typing",
                            "-c",
                            write(name, "family.ml", problem.inOcaml()).toString()),
                    peer(
                            "rustc",
                            "--crate-type",
                            "lib",
                            "--emit",
                            "metadata",
                            write(name, "family.rs", problem.inRust()).toString()));
        }
    }

    /** Each input has a folder of its own, since Lacuna also scans the files beside it. */
    private Path write(String folder, String name, String text) throws IOException {
        return Files.writeString(
                Files.createDirectories(scratch.resolve(folder)).resolve(name), text);
    }

    /** Rust takes a missing case for an error. */
    private Object peer(String... command) throws InterruptedException {
        try {
            return processes.median(1, CHECKED, command);
        } catch (IOException missing) {
            return "not installed";
        }
    }

    /** Reading included, in a new project each time. The first half of the runs is warm-up. */
    private static double warm(String text) {
        List<Double> seconds = new ArrayList<>();
        while (seconds.size() < WARM_RUNS) {
            long start = System.nanoTime();
            SpecReport report = new LacunaProject()
                    .check("family.lac", text, Budget.of(Duration.ofSeconds(LIMIT_SECONDS)))
                    .report()
                    .specs()
                    .get(0);
            seconds.add((System.nanoTime() - start) / 1e9);
            Stream.of(report.complete(), report.terminating(), report.confluent())
                    .flatMap(verdict -> verdict.whyUnknown().stream())
                    .findFirst()
                    .ifPresent(reason -> {
                        throw new IllegalStateException("a verdict is unknown: " + reason);
                    });
        }
        return median(seconds.subList(WARM_RUNS / 2, WARM_RUNS));
    }
}
