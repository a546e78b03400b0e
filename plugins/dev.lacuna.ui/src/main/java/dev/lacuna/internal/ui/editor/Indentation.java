package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.edit.Indenter;
import java.util.List;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;

/** Indents a new line, and moves a line back when it becomes {@code end}. */
final class Indentation implements IAutoEditStrategy {
    private static final String END = "end";

    private final IPreferenceStore preferences;

    Indentation(IPreferenceStore preferences) {
        this.preferences = preferences;
    }

    /** One level, as the preferences of all text editors have it. */
    static String unit(IPreferenceStore preferences) {
        return preferences.getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS)
                ? " ".repeat(preferences.getInt(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH))
                : "\t";
    }

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.text == null || command.length > 0) {
            return;
        }
        if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
            String text = document.get();
            int next = command.offset;
            while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
                next++;
            }
            command.length = next - command.offset;
            command.text += Indenter.at(text, next, unit(preferences));
        } else if (command.text.length() == 1 && Character.isLetterOrDigit(command.text.charAt(0))) {
            try {
                moveEnd(document, command);
            } catch (BadLocationException e) {
                throw new IllegalArgumentException("The keystroke is not in the document", e);
            }
        }
    }

    /** A further letter makes a name of the word, and moves the line forward again. */
    private void moveEnd(IDocument document, DocumentCommand command) throws BadLocationException {
        IRegion line = document.getLineInformationOfOffset(command.offset);
        if (command.offset < line.getOffset() + line.getLength()) {
            return;
        }
        String before = document.get(line.getOffset(), line.getLength()).stripLeading();
        String word = before + command.text;
        if (word.equals(END) || before.equals(END)) {
            String text = document.get(0, line.getOffset()) + word;
            command.offset = line.getOffset();
            command.length = line.getLength();
            command.text = Indenter.at(text, line.getOffset(), unit(preferences)) + word;
        }
    }
}
