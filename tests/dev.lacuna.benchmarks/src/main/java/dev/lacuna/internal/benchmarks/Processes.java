package dev.lacuna.internal.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs and times commands in a folder. */
record Processes(Path folder) {
    static final int LIMIT_SECONDS = 30;
    private static final int MILLIS_BETWEEN_LOOKS = 100;

    /** The status is absent if the command was ended at the limit, and the peak is zero where the system does not tell it. */
    record Run(double seconds, OptionalInt status, long peakMegabytes, String output) {}

    Run run(Map<String, String> environment, String... command) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(environment);
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        boolean ended = false;
        while (!ended && System.nanoTime() - start < TimeUnit.SECONDS.toNanos(LIMIT_SECONDS)) {
            ended = process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            peak = Math.max(peak, peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return new Run(
                seconds,
                ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(),
                peak,
                new String(Files.readAllBytes(output), StandardCharsets.UTF_8));
    }

    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    /** The median time in seconds. A command that ends with another status has crashed, which is no run to time. */
    double median(int runs, Set<Integer> statuses, String... command) throws IOException, InterruptedException {
        List<Double> seconds = new ArrayList<>();
        while (seconds.size() < runs) {
            Run run = run(Map.of(), command);
            if (run.status().isPresent() && !statuses.contains(run.status().getAsInt())) {
                throw new IllegalStateException(String.join(" ", command) + " failed: " + run.output());
            }
            seconds.add(run.seconds());
        }
        return Benchmark.median(seconds);
    }
}
