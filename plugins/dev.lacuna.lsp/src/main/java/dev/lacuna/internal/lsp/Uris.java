package dev.lacuna.internal.lsp;

import dev.lacuna.internal.language.LacunaProject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files behind URIs. The library's specs are in no file, so they get read-only copies for editors to show. */
final class Uris {
    private final Map<String, Path> copies = new HashMap<>();
    private Optional<Path> copiesFolder = Optional.empty();

    /** The file, the same for every URI that leads to it; none for another scheme, as an unsaved file has. */
    static Optional<Path> file(String uri) {
        try {
            return uri.regionMatches(true, 0, "file:", 0, "file:".length())
                    ? Optional.of(canonical(
                            Path.of(URI.create(URI.create(escaped(uri)).toASCIIString()))))
                    : Optional.empty();
        } catch (IllegalArgumentException | FileSystemNotFoundException malformed) {
            return Optional.empty();
        }
    }

    /** Some editors leave characters in a path that a URI may not have. */
    private static String escaped(String uri) {
        return uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
    }

    static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            Path parent = file.getParent();
            return parent == null
                    ? file
                    : canonical(parent).resolve(file.getFileName()).normalize();
        }
    }

    /** The library's path that the file is a copy of. */
    synchronized Optional<String> original(Path file) {
        return copies.entrySet().stream()
                .filter(copy -> copy.getValue().equals(file))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    synchronized String of(String path, LacunaProject project) {
        if (!LacunaProject.isLibrary(path)) {
            return Path.of(path).toUri().toString();
        }
        return copies.computeIfAbsent(path, key -> copy(path, project.text(path).orElseThrow()))
                .toUri()
                .toString();
    }

    private Path copy(String path, String text) {
        try {
            if (copiesFolder.isEmpty()) {
                copiesFolder =
                        Optional.of(Files.createTempDirectory("lacuna-library").toRealPath());
            }
            Path copy = Files.writeString(copiesFolder.get().resolve(path.substring(path.lastIndexOf('/') + 1)), text);
            copy.toFile().setReadOnly();
            return copy;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    synchronized void deleteCopies() {
        Stream.concat(copies.values().stream(), copiesFolder.stream())
                .map(Path::toFile)
                .forEach(file -> {
                    file.setWritable(true);
                    file.delete();
                });
    }
}
