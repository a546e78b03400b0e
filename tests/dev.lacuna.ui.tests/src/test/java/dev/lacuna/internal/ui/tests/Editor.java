package dev.lacuna.internal.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** An open editor, worked through its commands, its pop-ups and the pointer. Places are named by the text there. */
record Editor(ITextEditor part) {
    private static final int LOOKS_PER_TRY = 20;

    static Editor open(IFile file) throws Exception {
        return new Editor(Ui.get(() -> {
            Ui.page().getWorkbenchWindow().getShell().forceActive();
            return (ITextEditor) IDE.openEditor(Ui.page(), file);
        }));
    }

    IDocument document() {
        return part.getDocumentProvider().getDocument(part.getEditorInput());
    }

    StyledText widget() {
        return (StyledText) part.getAdapter(Control.class);
    }

    String text() throws Exception {
        return Ui.get(() -> document().get());
    }

    int caret() throws Exception {
        return Ui.get(() -> ((ITextSelection) part.getSelectionProvider().getSelection()).getOffset());
    }

    private int offsetOf(String place) {
        int offset = document().get().indexOf(place);
        if (offset < 0) {
            throw new AssertionError("the editor has no " + place);
        }
        return offset;
    }

    void replace(String old, String text) throws Exception {
        Ui.run(() -> document().replace(offsetOf(old), old.length(), text));
    }

    /** Types over the selection. */
    void type(String text) throws Exception {
        Ui.run(() -> widget().insert(text));
    }

    void save() throws Exception {
        Ui.run(() -> Ui.page().saveEditor(part, false));
    }

    void undo() throws Exception {
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO).get();
    }

    /** To be called on the UI thread. */
    RGB colourOf(String place) {
        StyleRange style = widget().getStyleRangeAtOffset(offsetOf(place));
        return (style == null || style.foreground == null ? widget().getForeground() : style.foreground).getRGB();
    }

    /** To be called on the UI thread. */
    boolean shows(IMarker marker) {
        var model =
                (AbstractMarkerAnnotationModel) part.getDocumentProvider().getAnnotationModel(part.getEditorInput());
        return model.getMarkerPosition(marker) != null;
    }

    /** Rests the pointer on the place, and returns the text box of the hover. */
    StyledText hover(String place) throws Exception {
        AtomicInteger looks = new AtomicInteger();
        return Ui.await("a hover", () -> {
            Optional<StyledText> box = Ui.inPopUps(StyledText.class).findFirst();
            // Eclipse drops a hover if the text is restyled meanwhile, and then waits for the pointer to come again.
            if (box.isEmpty() && looks.getAndIncrement() % LOOKS_PER_TRY == 0) {
                pointAt(offsetOf(place));
            }
            return box;
        });
    }

    /** Also sends the events itself: with no window manager, GTK does not report every move of the pointer. */
    private void pointAt(int offset) {
        Rectangle letter = widget().getTextBounds(offset, offset);
        Event rest = new Event();
        rest.x = letter.x + letter.width / 2;
        rest.y = letter.y + letter.height / 2;
        widget().getShell().forceActive();
        Ui.display().setCursorLocation(widget().toDisplay(rest.x, rest.y));
        widget().notifyListeners(SWT.MouseMove, new Event());
        widget().notifyListeners(SWT.MouseHover, rest);
    }

    /** Ctrl+1 with the caret at the place. Returns what it offers. */
    List<String> quickFixes(String place) throws Exception {
        Ui.run(() -> part.selectAndReveal(offsetOf(place), 0));
        Ui.command(ITextEditorActionDefinitionIds.QUICK_ASSIST).get();
        return Ui.await(
                "the quick fixes",
                () -> proposals()
                        .map(table -> Arrays.stream(table.getItems())
                                .map(TableItem::getText)
                                .toList())
                        .filter(labels -> !labels.isEmpty() && !labels.contains("")));
    }

    /** Enter, in the list of quick fixes. */
    void acceptFix() throws Exception {
        Ui.run(() -> proposals().orElseThrow().notifyListeners(SWT.DefaultSelection, new Event()));
    }

    private static Optional<Table> proposals() {
        return Ui.inPopUps(Table.class).findFirst();
    }
}
