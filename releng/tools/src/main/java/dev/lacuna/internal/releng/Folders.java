package dev.lacuna.internal.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Operations on whole folders. */
final class Folders {
    private Folders() {}

    /** Leaves the folder existing and empty. */
    static Path empty(Path folder) throws IOException {
        if (Files.exists(folder)) {
            for (Path path : walk(folder, Comparator.reverseOrder())) {
                Files.delete(path);
            }
        }
        return Files.createDirectories(folder);
    }

    /** Replaces {@code to} with a copy of {@code from}. */
    static Path copy(Path from, Path to) throws IOException {
        Files.delete(empty(to));
        for (Path path : walk(from, Comparator.naturalOrder())) {
            Files.copy(path, to.resolve(from.relativize(path)));
        }
        return to;
    }

    /** The file itself, or the files under the folder, in a fixed order. */
    static List<Path> files(Path path) throws IOException {
        return walk(path, Comparator.naturalOrder()).stream()
                .filter(Files::isRegularFile)
                .toList();
    }

    private static List<Path> walk(Path path, Comparator<Path> order) throws IOException {
        try (Stream<Path> paths = Files.walk(path)) {
            return paths.sorted(order).toList();
        }
    }
}
