package dev.lacuna.internal.formats.maude.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * The modules that are known without an installation. They have the sorts and the syntax of Maude's. An operator that
 * Maude computes has equations here that give the same results on numbers, or else is {@code special}.
 */
final class BuiltIn {
    private BuiltIn() {}

    static String text() {
        try (InputStream stream = Objects.requireNonNull(BuiltIn.class.getResourceAsStream("built-in.maude"))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damagedInstallation) {
            throw new UncheckedIOException(damagedInstallation);
        }
    }
}
