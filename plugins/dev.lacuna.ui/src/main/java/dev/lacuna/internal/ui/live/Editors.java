package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.core.report.Span;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Opens Lacuna's editor, and reaches its parts without knowing its class. */
public final class Editors {
    private static final String ID = "dev.lacuna.ui.editor";

    private Editors() {}

    /** Tells the user if it cannot be opened. */
    public static Optional<ITextEditor> open(IEditorInput input) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            return withLiveFile(page.openEditor(input, ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            return Optional.empty();
        }
    }

    /** The editor of this input in the active window, if there is one. */
    public static Optional<ITextEditor> find(IEditorInput input) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        return Arrays.stream(page.findEditors(input, ID, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID))
                .flatMap(reference -> withLiveFile(reference.getEditor(true)).stream())
                .findFirst();
    }

    /** The part, if it is Lacuna's editor and has a text. */
    public static Optional<ITextEditor> withLiveFile(@Nullable IWorkbenchPart part) {
        return part instanceof ITextEditor editor
                        && editor.getAdapter(LiveFile.class) != null
                        && viewerOf(editor).getDocument() != null
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static void show(IEditorInput input, Span span) {
        open(input).ifPresent(editor -> editor.selectAndReveal(span.offset(), span.length()));
    }

    public static LiveFile liveFileOf(ITextEditor editor) {
        return editor.getAdapter(LiveFile.class);
    }

    public static ITextViewer viewerOf(ITextEditor editor) {
        return (ITextViewer) editor.getAdapter(ITextOperationTarget.class);
    }

    public static Span selectionIn(ITextEditor editor) {
        Point range = viewerOf(editor).getSelectedRange();
        return new Span(range.x, range.y);
    }

    /** Says in the status line why a command did nothing. */
    public static void refuse(ITextEditor editor, String reason) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
    }
}
