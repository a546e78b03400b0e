package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.edit.Fold;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.ui.live.Version;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jspecify.annotations.Nullable;

/** Keeps the folds in step with the text. One that is still in its place stays as the user left it. */
final class Folding {
    private final ProjectionViewer viewer;
    private @Nullable List<Fold> shown;

    Folding(ProjectionViewer viewer) {
        this.viewer = viewer;
    }

    @SuppressWarnings("ReferenceEquality") // The phases of one version share their folds.
    void show(Version version) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null || version.folds() == shown) {
            return;
        }
        shown = version.folds();
        Set<Position> wanted = new HashSet<>();
        for (Fold fold : version.folds()) {
            int start = TextLines.start(version.text(), fold.span().offset());
            wanted.add(new Position(
                    start, TextLines.next(version.text(), fold.span().end()) - start));
        }
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                gone.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!gone.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
