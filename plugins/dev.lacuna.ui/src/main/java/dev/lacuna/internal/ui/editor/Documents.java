package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ui.build.Markers;
import dev.lacuna.internal.ui.encoding.Encodings;
import org.eclipse.core.filesystem.provider.FileInfo;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.editors.text.StorageDocumentProvider;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.jspecify.annotations.Nullable;

/**
 * Gives each editor annotations of its own. The editor shows the problems of its present text, so the markers of the
 * saved one are invisible there. They still move with the text, for the Problems view to jump to.
 */
final class Documents extends TextFileDocumentProvider {
    private static final String INVISIBLE = "dev.lacuna.ui.savedProblem";

    Documents() {
        super(new StorageDocumentProvider() {
            @Override
            protected IAnnotationModel createAnnotationModel(Object element) {
                return new AnnotationModel();
            }
        });
    }

    @Override
    protected @Nullable FileInfo createFileInfo(Object element) throws CoreException {
        FileInfo info = super.createFileInfo(element);
        if (info != null && !(info.fModel instanceof HiddenMarkers)) {
            info.fModel = new AnnotationModel();
            setUpSynchronization(info);
        }
        return info;
    }

    @Override
    protected void commitFileBuffer(IProgressMonitor monitor, FileInfo info, boolean overwrite) throws CoreException {
        Encodings.keep(info.fTextFileBuffer, unused -> super.commitFileBuffer(monitor, info, overwrite));
    }

    @Override
    protected IAnnotationModel createAnnotationModel(IFile file) {
        return new HiddenMarkers(file);
    }

    private static final class HiddenMarkers extends ResourceMarkerAnnotationModel {
        HiddenMarkers(IFile file) {
            super(file);
        }

        @Override
        protected MarkerAnnotation createMarkerAnnotation(IMarker marker) {
            return MarkerUtilities.isMarkerType(marker, Markers.TYPE)
                    ? new Invisible(marker)
                    : super.createMarkerAnnotation(marker);
        }
    }

    private static final class Invisible extends MarkerAnnotation {
        Invisible(IMarker marker) {
            super(INVISIBLE, marker);
        }

        @Override
        public String getType() {
            return INVISIBLE;
        }

        @Override
        public @Nullable String getText() {
            return null;
        }
    }
}
