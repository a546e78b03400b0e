package dev.lacuna.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Throwables;
import dev.lacuna.internal.core.budget.DeepStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tries something on texts with deleted, swapped, repeated and truncated tokens, and fails with one input for each kind of crash or
 * hang. {@code -Dlacuna.fuzz.seconds} makes it go on for so long, and {@code -Dlacuna.fuzz.inputs} adds the files below a folder.
 */
final class Fuzzer {
    private static final Pattern TOKEN =
            Pattern.compile("\\s*(?:[\\p{L}\\p{N}_'-]+|[()\\[\\]{},]|[^\\s\\p{L}\\p{N}()\\[\\]{},]+)");
    private static final List<String> STRAYS = List.of(
            "(",
            ")",
            "`",
            "\"",
            "|",
            ";",
            "***(",
            "/*",
            "#",
            "\r",
            "\u0001",
            "😀",
            " 99999999999999999999",
            " -1",
            " 0");
    private static final int LARGEST_INPUT = 6_000;
    private static final int SECONDS_TO_A_HANG = 60;

    /** A text, and the path at which it finds the files that it includes. */
    record Input(Path path, String text) {}

    private Fuzzer() {}

    static void run(Input sample, int rounds, BiConsumer<Input, Random> trial)
            throws IOException, InterruptedException {
        List<Input> originals = originals(sample);
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("lacuna.fuzz.seconds", 0));
        Map<String, String> failures = new TreeMap<>();
        int seed = 0;
        for (; seed < rounds || System.nanoTime() < end; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Input original = originals.get(random.nextInt(4) == 0 ? 0 : random.nextInt(originals.size()));
            Input input = new Input(original.path(), mutated(original.text(), random));
            attempt(() -> trial.accept(input, random))
                    .ifPresent(kind -> failures.merge(
                            kind, input.text(), BinaryOperator.minBy(Comparator.comparingInt(String::length))));
        }
        System.out.println(seed + " mutants of " + originals.size() + " texts like " + sample.path());
        assertEquals(
                "",
                failures.entrySet().stream()
                        .map(failure -> failure.getKey() + " on\n" + failure.getValue())
                        .collect(Collectors.joining("\n\n")));
    }

    private static List<Input> originals(Input sample) throws IOException {
        List<Input> originals = new ArrayList<>(List.of(sample));
        String name = sample.path().toString();
        String folder = System.getProperty("lacuna.fuzz.inputs");
        if (folder != null) {
            try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : files.filter(path -> path.toString().endsWith(name.substring(name.lastIndexOf('.'))))
                        .sorted()
                        .toList()) {
                    if (Files.isRegularFile(file) && Files.size(file) <= LARGEST_INPUT) {
                        originals.add(new Input(file, new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
                    }
                }
            }
        }
        return originals;
    }

    private static Optional<String> attempt(Runnable work) throws InterruptedException {
        try {
            CompletableFuture.supplyAsync(
                            () -> DeepStack.call(() -> {
                                work.run();
                                return true;
                            }),
                            task -> new Thread(task).start())
                    .get(SECONDS_TO_A_HANG, TimeUnit.SECONDS);
            return Optional.empty();
        } catch (TimeoutException hang) {
            return Optional.of("a hang");
        } catch (ExecutionException crash) {
            Throwable cause = Throwables.getRootCause(crash);
            return Optional.of(cause.getClass().getSimpleName()
                    + Arrays.stream(cause.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("dev.lacuna"))
                            .limit(3)
                            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                            .collect(Collectors.joining()));
        }
    }

    private static String mutated(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int here = random.nextInt(tokens.size());
            int there = random.nextBoolean()
                    ? random.nextInt(tokens.size())
                    : Math.min(tokens.size() - 1, here + 1 + random.nextInt(4));
            switch (random.nextInt(12)) {
                case 0, 1 -> tokens.remove(here);
                case 2, 3 -> Collections.swap(tokens, here, there);
                case 4, 5, 6 -> tokens.set(here, tokens.get(there));
                case 7 -> tokens.add(here, tokens.get(there));
                case 8 -> tokens.add(here, STRAYS.get(random.nextInt(STRAYS.size())));
                case 9 ->
                    tokens.set(
                            here,
                            tokens.get(here)
                                    .substring(
                                            0, random.nextInt(tokens.get(here).length() + 1)));
                case 10 ->
                    tokens.subList(here, Math.min(tokens.size(), here + 1 + random.nextInt(12)))
                            .clear();
                default -> tokens.subList(here, tokens.size()).clear();
            }
        }
        return String.join("", tokens);
    }
}
