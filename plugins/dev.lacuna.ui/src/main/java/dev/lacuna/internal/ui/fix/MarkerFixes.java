package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.ui.build.SavedText;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Quick Fix in the Problems view. The change is made in an editor, where it can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    /** The extension is declared only for the markers that have a fix. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        return true;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        IFile file = (IFile) marker.getResource();
        return offers(file, marker).stream()
                .map(offer -> new Resolution(file, offer))
                .toArray(IMarkerResolution[]::new);
    }

    private static List<Offer> offers(IFile file, IMarker marker) {
        ITextFileBuffer open =
                FileBuffers.getTextFileBufferManager().getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
        int savedOffset = marker.getAttribute(IMarker.CHAR_START, -1);
        if (open == null) {
            return Offer.at(Optional.of(file), () -> SavedText.of(file).text(), savedOffset);
        }
        if (!open.isDirty()) {
            return Offer.at(Optional.of(file), open.getDocument()::get, savedOffset);
        }
        // Unsaved edits have moved the marker's place, or deleted it.
        Position place = open.getAnnotationModel() instanceof AbstractMarkerAnnotationModel model
                ? model.getMarkerPosition(marker)
                : null;
        return place == null || place.isDeleted()
                ? List.of()
                : Offer.at(Optional.of(file), open.getDocument()::get, place.getOffset());
    }

    private record Resolution(IFile file, Offer offer) implements IMarkerResolution2 {
        @Override
        public void run(IMarker marker) {
            IWorkbenchPage page =
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
            try {
                if (IDE.openEditor(page, file, GENERIC_EDITOR) instanceof ITextEditor editor
                        && editor instanceof ITextEditorExtension2 guarded
                        && guarded.validateEditorInputState()) {
                    applyIn(editor);
                }
            } catch (PartInitException e) {
                StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
            }
        }

        private void applyIn(ITextEditor editor) {
            if (offer.applyTo(editor.getDocumentProvider().getDocument(editor.getEditorInput()))) {
                editor.selectAndReveal(offer.caret(), 1);
            } else {
                editor.getEditorSite()
                        .getActionBars()
                        .getStatusLineManager()
                        .setErrorMessage("The text has changed since this fix was offered. Ask for it again.");
            }
        }

        @Override
        public String getLabel() {
            return offer.fix().title();
        }

        @Override
        public String getDescription() {
            return offer.preview();
        }

        @Override
        public Image getImage() {
            return Offer.icon();
        }
    }
}
