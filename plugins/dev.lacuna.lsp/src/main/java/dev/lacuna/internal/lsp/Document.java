package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.file.ForeignFile;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.language.LacunaProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of an open file.
 *
 * @param path its key in the project
 */
record Document(String uri, String path, int version, String text, Positions positions, Folder folder) {
    Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        String newText = text;
        Positions newPositions = positions;
        for (TextDocumentContentChangeEvent change : changes) {
            Span replaced =
                    change.getRange() == null ? new Span(0, newText.length()) : newPositions.span(change.getRange());
            newText = new Change(List.of(new Edit(replaced, change.getText()))).applyTo(newText);
            newPositions = new Positions(newText);
        }
        return new Document(uri, path, newVersion, newText, newPositions, folder);
    }

    KnownFile read(Budget budget) {
        return format().<KnownFile>map(format -> ForeignFile.read(format, Path.of(path), text, budget))
                .orElseGet(() -> LacunaFile.read(project(), path, text, budget));
    }

    /** The format, unless it is Lacuna's. A text that is in no file is taken to be in that. */
    Optional<Format> format() {
        return Format.of(path).filter(format -> Uris.file(uri).isPresent());
    }

    LacunaProject project() {
        return folder.project();
    }
}
