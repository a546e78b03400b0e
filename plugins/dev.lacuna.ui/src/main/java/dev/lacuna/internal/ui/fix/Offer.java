package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.fix.Fixes;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.build.Analysis;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** A fix, and the only text that it may be applied to. */
record Offer(Fix fix, String text) {
    /** Eclipse asks on the UI thread. That stays alive meanwhile, and shows a Cancel button if the check is slow. */
    static List<Offer> at(Optional<IFile> file, Supplier<String> text, int offset) {
        if (Display.getCurrent() == null) {
            return find(file, text.get(), offset, () -> false);
        }
        List<Offer> offers = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask("Looking for missing cases", IProgressMonitor.UNKNOWN);
                offers.addAll(find(file, text.get(), offset, monitor::isCanceled));
            });
        } catch (InvocationTargetException e) {
            ILog.of(Offer.class).error("The quick fixes could not be computed.", e.getCause());
        } catch (InterruptedException cancelled) {
            return List.of();
        }
        return offers;
    }

    private static List<Offer> find(Optional<IFile> file, String text, int offset, BooleanSupplier cancelled) {
        return Analysis.of(file, text, cancelled).stream()
                .flatMap(analysis -> Fixes.at(new LacunaProject(), analysis.file(), offset).stream())
                .filter(fix -> fix.kind() == Fix.Kind.ADD_MISSING_RULES)
                .map(fix -> new Offer(fix, text))
                .toList();
    }

    /** Inserts as one undoable change. Does nothing, and says so, if the document has another text. */
    boolean applyTo(IDocument document) {
        if (!document.get().equals(text)) {
            return false;
        }
        MultiTextEdit edit = new MultiTextEdit();
        fix.change()
                .edits()
                .forEach(part -> edit.addChild(
                        new ReplaceEdit(part.span().offset(), part.span().length(), part.text())));
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            edit.apply(document);
            return true;
        } catch (BadLocationException e) {
            throw new IllegalStateException("A fix does not fit the text that it was made for", e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    /** The offset of the first new hole. */
    int caret() {
        return fix.change().stops().get(0).offset();
    }

    /** What the fix inserts, as the HTML that Eclipse wants for a preview. */
    String preview() {
        return fix.change().edits().stream()
                .map(Edit::text)
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .map(line ->
                        line.strip().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .collect(Collectors.joining("<br>"));
    }

    static Image icon() {
        return PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJ_ADD);
    }
}
