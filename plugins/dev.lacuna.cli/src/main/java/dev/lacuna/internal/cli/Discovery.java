package dev.lacuna.internal.cli;

import dev.lacuna.internal.formats.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the files that the arguments stand for. */
final class Discovery {
    private Discovery() {}

    /** Each file once, a folder's in the order of their names. Hidden folders inside a given one are passed over. */
    static List<Path> files(List<Path> arguments) throws IOException {
        Map<String, Path> found = new LinkedHashMap<>();
        for (Path argument : arguments) {
            for (Path file : Files.isDirectory(argument) ? below(argument) : List.of(argument)) {
                found.putIfAbsent(key(file), file);
            }
        }
        return List.copyOf(found.values());
    }

    /** The {@code .lac} files in the folders of those arguments that are such files. */
    static List<Path> neighbours(List<Path> arguments) {
        return arguments.stream()
                .filter(argument -> Endings.isLacuna(argument) && Files.isRegularFile(argument))
                .map(file -> file.toAbsolutePath().normalize().resolveSibling(""))
                .distinct()
                .flatMap(folder -> beside(folder).stream())
                .toList();
    }

    /** The same for every path that leads to one file. */
    static String key(Path file) {
        try {
            return file.toRealPath().toString();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize().toString();
        }
    }

    private static List<Path> beside(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Endings::isLacuna).toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }

    private static List<Path> below(Path root) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.equals(root)
                                || !String.valueOf(folder.getFileName()).startsWith(".")
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (Endings.isKnown(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof FileSystemLoopException) {
                    return FileVisitResult.CONTINUE;
                }
                throw new IOException(file + ": " + TextFile.describe(failure), failure);
            }
        });
        Collections.sort(files);
        return files;
    }
}
