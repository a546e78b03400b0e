package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.formats.text.IncludedName;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The folders in which the user's Maude keeps its prelude and libraries. */
public record Installation(List<Path> folders) {
    private static final List<String> USUAL = List.of(
            "/usr/share/maude",
            "/usr/local/share/maude",
            "/usr/local/share",
            "/opt/homebrew/share/maude",
            "/opt/homebrew/share",
            "/opt/maude");

    public Installation {
        folders = List.copyOf(folders);
    }

    /** Those in {@code MAUDE_LIB}, then the usual places, then those on the {@code PATH} that hold a prelude. */
    public static Installation ofEnvironment() {
        return new Installation(Stream.concat(
                        listed("MAUDE_LIB"),
                        Stream.concat(USUAL.stream().map(Path::of), listed("PATH"))
                                .filter(folder -> Files.isRegularFile(folder.resolve("prelude.maude"))))
                .toList());
    }

    private static Stream<Path> listed(String variable) {
        return Arrays.stream(Objects.toString(System.getenv(variable), "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> IncludedName.in(Path.of(""), entry).stream());
    }

    Optional<Path> find(String name) {
        return folders.stream().flatMap(folder -> find(folder, name).stream()).findFirst();
    }

    /** Maude tries the name as it is and with each of its endings. A regular file goes before anything else. */
    static Optional<Path> find(Path folder, String name) {
        return Stream.of("", ".maude", ".fm", ".obj", ".MAUDE", ".FM")
                .flatMap(ending -> Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
                        .flatMap(form -> IncludedName.in(folder, Normalizer.normalize(name, form) + ending).stream()))
                .filter(Files::exists)
                .min(Comparator.comparing(path -> !Files.isRegularFile(path)));
    }
}
