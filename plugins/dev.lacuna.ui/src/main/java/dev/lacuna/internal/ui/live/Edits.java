package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.edit.Snippet;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Makes a change in an editor, as one step to undo, and lets Tab move between the places that are left to fill in. */
public final class Edits {
    /** From here on, redrawing after each edit would be slow. */
    private static final int MANY = 50;

    private Edits() {}

    /** Does nothing, and says so, if the editor is read-only or no longer has the text that the change was made for. */
    public static void apply(ITextEditor editor, String text, Change change) {
        if (!Editors.viewerOf(editor).getDocument().get().equals(text)) {
            Editors.refuse(editor, "The text has changed since this was offered. Ask for it again.");
        } else if (mayChange(editor)) {
            List<Span> stops = change.stops();
            make(
                    editor,
                    change,
                    stops.isEmpty() ? 0 : stops.get(stops.size() - 1).end());
        }
    }

    /** After the last stop, the caret goes to the end of the snippet. */
    public static void insert(ITextEditor editor, Span replaced, Snippet snippet) {
        if (mayChange(editor)) {
            int start = replaced.offset();
            List<Span> stops = snippet.stops().stream()
                    .map(stop -> new Span(start + stop.offset(), stop.length()))
                    .toList();
            int end = start + snippet.text().length();
            make(editor, new Change(List.of(new Edit(replaced, snippet.text())), stops), end);
            if (stops.isEmpty()) {
                editor.selectAndReveal(end, 0);
            }
        }
    }

    private static boolean mayChange(ITextEditor editor) {
        boolean allowed = ((ITextEditorExtension2) editor).validateEditorInputState() && editor.isEditable();
        if (!allowed) {
            Editors.refuse(editor, "This file is read-only.");
        }
        return allowed;
    }

    private static void make(ITextEditor editor, Change change, int exit) {
        try {
            replace(Editors.viewerOf(editor), change);
            visit(editor, change.stops(), exit);
        } catch (BadLocationException e) {
            throw new IllegalStateException("A change does not fit the text that it was made for", e);
        }
    }

    public static TextEdit toTextEdit(Change change) {
        MultiTextEdit all = new MultiTextEdit();
        change.edits()
                .forEach(edit -> all.addChild(
                        new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
        return all;
    }

    private static void replace(ITextViewer viewer, Change change) throws BadLocationException {
        IRewriteTarget target = ((ITextViewerExtension) viewer).getRewriteTarget();
        boolean many = change.edits().size() >= MANY;
        target.beginCompoundChange();
        if (many) {
            target.setRedraw(false);
        }
        try {
            toTextEdit(change).apply(viewer.getDocument(), TextEdit.NONE);
        } finally {
            if (many) {
                target.setRedraw(true);
            }
            target.endCompoundChange();
        }
    }

    private static void visit(ITextEditor editor, List<Span> stops, int exit) throws BadLocationException {
        if (stops.isEmpty()) {
            return;
        }
        editor.selectAndReveal(stops.get(0).offset(), stops.get(0).length());
        if (stops.get(0).end() < exit) {
            ITextViewer viewer = Editors.viewerOf(editor);
            LinkedModeModel model = new LinkedModeModel();
            for (int i = 0; i < stops.size(); i++) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(
                        viewer.getDocument(),
                        stops.get(i).offset(),
                        stops.get(i).length(),
                        i));
                model.addGroup(group);
            }
            model.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
            mode.setExitPosition(viewer, exit, 0, Integer.MAX_VALUE);
            mode.enter();
        }
    }
}
