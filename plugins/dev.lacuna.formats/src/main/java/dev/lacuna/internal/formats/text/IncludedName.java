package dev.lacuna.internal.formats.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** The name of a file that another one includes. */
public final class IncludedName {
    private IncludedName() {}

    /**
     * The path that the name stands for in a folder, if it can be one. A name that starts with two slashes is refused: on Windows it
     * names another machine, and merely looking for the file would open a connection.
     */
    public static Optional<Path> in(Path folder, String name) {
        try {
            return name.replace('\\', '/').matches("(?s)(//|/\\?\\?/).*")
                    ? Optional.empty()
                    : Optional.of(folder.resolve(name));
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }
}
