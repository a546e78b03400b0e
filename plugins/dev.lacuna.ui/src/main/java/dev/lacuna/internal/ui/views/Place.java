package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.navigate.Location;
import dev.lacuna.internal.ui.live.Editors;
import org.eclipse.ui.texteditor.ITextEditor;

/** A caret in an analysed text. */
record Place(ITextEditor editor, KnownFile file, int offset) {
    /** The file, for a view that takes no other format. */
    LacunaFile source() {
        return file.asLacuna().orElseThrow();
    }

    void open(Location location) {
        Editors.show(Editors.liveFileOf(editor).origin().inputOf(location.path(), source().project()), location.span());
    }
}
