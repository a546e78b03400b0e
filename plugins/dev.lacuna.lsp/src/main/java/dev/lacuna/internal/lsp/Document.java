package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.language.LacunaProject;
import java.util.List;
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

    LacunaProject project() {
        return folder.project();
    }
}
