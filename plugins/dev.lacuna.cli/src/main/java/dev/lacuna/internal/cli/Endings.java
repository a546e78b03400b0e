package dev.lacuna.internal.cli;

import dev.lacuna.internal.formats.Format;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of file that can be checked, told by their endings in any case. */
final class Endings {
    private static final String LACUNA = ".lac";

    private Endings() {}

    static boolean isLacuna(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(LACUNA);
    }

    static Optional<Format> otherFormat(Path path) {
        return Format.of(path.toString());
    }

    static boolean isKnown(Path path) {
        return isLacuna(path) || otherFormat(path).isPresent();
    }

    /** All endings, for a message. */
    static String all() {
        List<String> others = Arrays.stream(Format.values())
                .flatMap(format -> format.endings().stream())
                .toList();
        return String.join(", ", others) + " or " + LACUNA;
    }
}
