package dev.lacuna.internal.ui.tests;

import dev.lacuna.internal.ui.live.LiveFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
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
import org.eclipse.ui.keys.IBindingService;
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

    int offsetOf(String place) {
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

    /** Sends key events, so that auto-indent, linked mode and pop-ups see them. */
    void press(String keys) throws Exception {
        for (char key : keys.toCharArray()) {
            Ui.run(() -> {
                Event event = new Event();
                event.character = key;
                event.keyCode = Character.toLowerCase(key);
                widget().notifyListeners(SWT.KeyDown, event);
            });
        }
    }

    void moveTo(String place) throws Exception {
        Ui.run(() -> part.selectAndReveal(offsetOf(place), 0));
    }

    /** To be called on the UI thread. */
    String selected() {
        return ((ITextSelection) part.getSelectionProvider().getSelection()).getText();
    }

    ProjectionViewer viewer() {
        return (ProjectionViewer) part.getAdapter(ITextOperationTarget.class);
    }

    /** The text under each annotation of a kind, such as {@code warning}. To be called on the UI thread. */
    List<String> marked(String kind) {
        IAnnotationModel model = viewer().getAnnotationModel();
        List<Position> places = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().endsWith("." + kind)) {
                places.add(model.getPosition(annotation));
            }
        });
        return places.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(place -> document().get().substring(place.offset, place.offset + place.length))
                .toList();
    }

    /** Waits until the text has been analysed, and the editor has been told. */
    Editor settled() throws Exception {
        Job.getJobManager().join(LiveFile.FAMILY, null);
        Ui.run(() -> {});
        return this;
    }

    /** Runs the command that the keys are bound to in this editor. Does not wait, as it may open a dialog. */
    Future<Object> shortcut(String keys) throws Exception {
        return Ui.command(Ui.await("a command for " + keys, () -> {
            part.getSite().getShell().forceActive();
            Ui.page().activate(part);
            return Optional.ofNullable(part.getSite()
                            .getService(IBindingService.class)
                            .getPerfectMatch(KeySequence.getInstance(keys)))
                    .map(binding -> binding.getParameterizedCommand().getId());
        }));
    }

    static Editor active() throws Exception {
        return new Editor(Ui.get(() -> (ITextEditor) Ui.page().getActiveEditor()));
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
        settled();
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

    /** To be called on the UI thread. */
    void controlClick(String place) {
        Rectangle letter = widget().getTextBounds(offsetOf(place), offsetOf(place));
        Ui.display().setCursorLocation(widget().toDisplay(letter.x + 1, letter.y + 2));
        for (int type : List.of(SWT.MouseMove, SWT.MouseDown, SWT.MouseUp)) {
            Event mouse = new Event();
            mouse.x = letter.x + 1;
            mouse.y = letter.y + 2;
            mouse.stateMask = SWT.MOD1;
            mouse.button = type == SWT.MouseMove ? 0 : 1;
            mouse.count = 1;
            widget().notifyListeners(type, mouse);
        }
    }

    /** Ctrl+1 with the caret at the place. Returns what it offers. */
    List<String> quickFixes(String place) throws Exception {
        moveTo(place);
        parkPointer();
        shortcut("M1+1").get();
        return offered();
    }

    /** Ctrl+Space. Returns what it offers. */
    List<String> completions() throws Exception {
        parkPointer();
        Ui.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS).get();
        return offered();
    }

    /**
     * With no window manager, a pop-up that opens under the pointer takes the focus. The window hears of that so late
     * that Eclipse ends the linked mode that the accepted proposal has just begun.
     */
    private void parkPointer() throws Exception {
        Ui.run(() -> Ui.display().setCursorLocation(widget().getShell().toDisplay(1, 1)));
    }

    private static List<String> offered() throws Exception {
        return Ui.await("the proposals", () -> proposals().map(Editor::labelsIn));
    }

    /** Enter, on the first proposal. */
    void acceptFix() throws Exception {
        accept("");
    }

    /** Enter, on the first proposal whose label has this text. In one step, since the list narrows by itself. */
    void accept(String label) throws Exception {
        Ui.await("the proposals", () -> {
            Optional<Table> shown = proposals();
            shown.ifPresent(table -> {
                List<String> labels = labelsIn(table);
                String chosen = labels.stream()
                        .filter(offer -> offer.contains(label))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(label + " is not among " + labels));
                table.setSelection(labels.indexOf(chosen));
                table.notifyListeners(SWT.DefaultSelection, new Event());
            });
            return shown;
        });
    }

    /** The list of proposals, once it is filled. */
    private static Optional<Table> proposals() {
        return Ui.inPopUps(Table.class)
                .findFirst()
                .filter(table -> table.getItemCount() > 0
                        && labelsIn(table).stream()
                                .noneMatch(label -> label.isEmpty() || label.startsWith("Computing")));
    }

    private static List<String> labelsIn(Table table) {
        return Arrays.stream(table.getItems()).map(TableItem::getText).toList();
    }
}
