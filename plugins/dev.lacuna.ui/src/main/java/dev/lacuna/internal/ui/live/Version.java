package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.ide.edit.Fold;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import dev.lacuna.internal.ide.outline.Mining;
import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.List;

/**
 * One state of an editor's text, with all that the editor shows of it. It is made off the UI thread.
 *
 * @param project the files that it was read among
 * @param shown the file with the severities that the user has chosen
 */
public record Version(
        Phase phase,
        LacunaProject project,
        CheckedFile file,
        CheckedFile shown,
        List<SemanticColour> colours,
        List<Fold> folds,
        List<OutlineItem> outline,
        List<Mining> minings) {
    /** How far the checking has come. */
    public enum Phase {
        /** Names and sorts are known, and the analyses are running. */
        READ,
        /** The user has stopped the analyses. */
        STOPPED,
        ANALYSED
    }

    static Version read(LacunaProject project, ReadFile read) {
        CheckedFile file = read.unchecked();
        return new Version(
                Phase.READ,
                project,
                file,
                file,
                SemanticColour.allIn(read),
                Fold.allIn(read),
                OutlineItem.allIn(file),
                List.of());
    }

    Version stopped() {
        return new Version(Phase.STOPPED, project, file, shown, colours, folds, outline, minings);
    }

    Version analysed(CheckedFile checked, Settings settings) {
        return new Version(
                Phase.ANALYSED,
                project,
                checked,
                settings.applyTo(checked),
                colours,
                folds,
                OutlineItem.allIn(checked),
                Mining.allIn(checked));
    }

    public ReadFile read() {
        return file.read();
    }

    public String text() {
        return file.text();
    }
}
