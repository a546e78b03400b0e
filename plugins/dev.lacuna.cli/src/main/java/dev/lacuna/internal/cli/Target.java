package dev.lacuna.internal.cli;

import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.formats.ari.AriWriter;
import dev.lacuna.internal.formats.lac.LacWriter;
import dev.lacuna.internal.formats.maude.print.MaudeWriter;
import dev.lacuna.internal.formats.source.Writer;
import java.nio.file.Path;
import java.util.Locale;

/** The formats that {@code convert} writes. */
enum Target {
    LAC,
    ARI,
    MAUDE;

    Writer writer() {
        return switch (this) {
            case LAC -> new LacWriter();
            case ARI -> new AriWriter();
            case MAUDE -> new MaudeWriter();
        };
    }

    /** Whether the file is in this format already. */
    boolean includes(Path path) {
        return this == LAC ? Endings.isLacuna(path) : Endings.otherFormat(path).equals(Format.of("." + this));
    }

    /** The word after {@code --to}, which is also the ending of such files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
