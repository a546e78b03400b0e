package dev.lacuna.internal.formats;

import dev.lacuna.internal.formats.ari.AriReader;
import dev.lacuna.internal.formats.maude.MaudeReader;
import dev.lacuna.internal.formats.rec.RecReader;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.wst.WstReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats of other tools, told by the endings of their files in any case. */
public enum Format {
    MAUDE(".maude .fm"),
    ARI(".ari"),
    WST(".trs"),
    REC(".rec");

    private final String endings;

    Format(String endings) {
        this.endings = endings;
    }

    /** The format of a file, by its name, path or URI. */
    public static Optional<Format> of(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.endings().stream().anyMatch(name::endsWith))
                .findFirst();
    }

    /** The endings in lower case, each with its dot. */
    public List<String> endings() {
        return List.of(endings.split(" "));
    }

    public Reader reader() {
        return new NestingGuard(
                switch (this) {
                    case MAUDE -> new MaudeReader();
                    case ARI -> new AriReader();
                    case WST -> new WstReader();
                    case REC -> new RecReader();
                });
    }
}
