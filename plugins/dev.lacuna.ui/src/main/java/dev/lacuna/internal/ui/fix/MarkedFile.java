package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ui.build.Sources;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Waiting;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;

/**
 * A file with markers, checked as the user sees it.
 *
 * @param markers knows where unsaved edits have moved the markers to, if the file is open
 */
record MarkedFile(KnownFile checked, Optional<AbstractMarkerAnnotationModel> markers) {
    private static final String TASK = "Looking for fixes";

    /** For the UI thread. There is none if the user cancels. */
    static Optional<MarkedFile> of(IFile file) {
        IEditorInput input = new FileEditorInput(file);
        Optional<ITextEditor> open = Editors.find(input);
        if (open.isEmpty()) {
            return Waiting.on(TASK, cancelled -> saved(file, cancelled));
        }
        LiveFile live = Editors.liveFileOf(open.get());
        var markers =
                (AbstractMarkerAnnotationModel) open.get().getDocumentProvider().getAnnotationModel(input);
        return Waiting.on(TASK, live::awaitAnalysed)
                .map(version -> new MarkedFile(version.file(), Optional.of(markers)));
    }

    private static Optional<MarkedFile> saved(IFile file, BooleanSupplier cancelled) {
        try {
            return Sources.check(file, cancelled).map(checked -> new MarkedFile(checked, Optional.empty()));
        } catch (CoreException closedMeanwhile) {
            return Optional.empty();
        }
    }

    String text() {
        return checked.text();
    }

    List<Fix> fixesFor(IMarker marker) {
        Span place = markers.map(model -> model.getMarkerPosition(marker))
                .map(moved -> new Span(moved.getOffset(), moved.getLength()))
                .orElseGet(
                        () -> Span.between(MarkerUtilities.getCharStart(marker), MarkerUtilities.getCharEnd(marker)));
        return DeepStack.call(() -> checked.fixesFor(place));
    }
}
