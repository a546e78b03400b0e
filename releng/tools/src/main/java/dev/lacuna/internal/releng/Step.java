package dev.lacuna.internal.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;

/** A slow part of the build, which makes one folder and is skipped while its inputs stay the same. */
@FunctionalInterface
interface Step {
    void run() throws IOException, InterruptedException;

    /** Empties {@code output} and runs the step, unless it last succeeded on inputs with the same contents. */
    static void ifChanged(Path output, List<Path> inputs, Step step) throws IOException, InterruptedException {
        Path record = inputsOf(output);
        String fingerprint = fingerprint(inputs);
        if (Files.exists(output)
                && Files.exists(record)
                && Files.readString(record).equals(fingerprint)) {
            return;
        }
        System.out.println("Making " + output);
        Files.deleteIfExists(record);
        Folders.empty(output);
        step.run();
        Files.writeString(record, fingerprint);
    }

    /** A file that changes whenever {@code output} is made from other inputs, and so stands for it in later steps. */
    static Path inputsOf(Path output) {
        return output.resolveSibling(output.getFileName() + ".inputs");
    }

    private static String fingerprint(List<Path> inputs) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Path input : inputs) {
            for (Path file : Folders.files(input)) {
                CRC32C checksum = new CRC32C();
                checksum.update(Files.readAllBytes(file));
                lines.append("%08x %d %s%n".formatted(checksum.getValue(), Files.size(file), file));
            }
        }
        return lines.toString();
    }
}
