package dev.lacuna.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kinds of file that can be checked, told by their endings in any case. */
enum Format {
    LACUNA(".lac"),
    REC(".rec");

    private final String ending;

    Format(String ending) {
        this.ending = ending;
    }

    static Optional<Format> of(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.ending))
                .findFirst();
    }

    static String endings() {
        return Arrays.stream(values()).map(format -> format.ending).collect(Collectors.joining(" or "));
    }

    boolean includes(Path path) {
        return of(path).equals(Optional.of(this));
    }
}
