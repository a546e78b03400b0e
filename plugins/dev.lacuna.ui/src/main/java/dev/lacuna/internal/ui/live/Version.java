package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.ide.edit.Fold;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.outline.Mining;
import dev.lacuna.internal.ui.preferences.Settings;
import dev.lacuna.internal.ui.style.Tint;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One state of an editor's text, with all that the text shows of it. It is made off the UI thread.
 *
 * @param shown the file with the severities that the user has chosen
 * @param colours those that cannot be told from one line alone, in the order of the text
 */
public record Version(
        Phase phase, KnownFile file, KnownFile shown, List<Tint> colours, List<Fold> folds, List<Mining> minings) {

    /** How far the checking has come. */
    public enum Phase {
        /** Names and sorts are known, and the analyses are running. */
        READ,
        /** The user has stopped the analyses. */
        STOPPED,
        ANALYSED
    }

    static Version read(KnownFile file) {
        Stream<Highlight> lexical = file.asLacuna().isPresent() ? Stream.empty() : file.highlights().stream();
        List<Tint> colours = Stream.concat(
                        lexical.map(Tint::of), file.names().stream().map(Tint::of))
                .sorted(Comparator.comparingInt(tint -> tint.span().offset()))
                .toList();
        List<Fold> folds = file.asLacuna().map(own -> Fold.allIn(own.read())).orElse(List.of());
        return new Version(Phase.READ, file, file, colours, folds, List.of());
    }

    Version stopped() {
        return new Version(Phase.STOPPED, file, shown, colours, folds, minings);
    }

    Version analysed(KnownFile checked, Settings settings) {
        return new Version(
                Phase.ANALYSED,
                checked,
                settings.applyTo(checked),
                colours,
                folds,
                checked.asLacuna().map(own -> Mining.allIn(own.checked())).orElse(List.of()));
    }

    public String text() {
        return file.text();
    }
}
