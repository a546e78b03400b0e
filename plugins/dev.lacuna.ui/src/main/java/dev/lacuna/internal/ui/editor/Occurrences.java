package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.navigate.Navigation;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Version;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;

/** Marks the uses of the name at the caret. */
final class Occurrences {
    /** The Generic Editor's kind, which has a colour for each theme and a place in the preferences. */
    private static final String TYPE = "org.eclipse.ui.genericeditor.text";

    private final SourceViewer viewer;
    private List<Span> marked = List.of();
    private Annotation[] annotations = {};

    private Occurrences(SourceViewer viewer) {
        this.viewer = viewer;
    }

    static void installOn(SourceViewer viewer, LiveFile live) {
        Occurrences occurrences = new Occurrences(viewer);
        live.addListener(occurrences::show);
        viewer.addPostSelectionChangedListener(event -> live.current().ifPresent(occurrences::show));
    }

    private void show(Version version) {
        List<Span> uses = version.file().asLacuna().stream()
                .flatMap(source -> Navigation.occurrences(source.read(), viewer.getSelectedRange().x).stream())
                .map(use -> use.location().span())
                .toList();
        // An edit may have deleted a mark from a place where the name now stands again.
        boolean unchanged = uses.equals(marked) && version.phase() != Version.Phase.READ;
        if (!unchanged && viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> added = new HashMap<>();
            uses.forEach(use -> added.put(new Annotation(TYPE, false, null), new Position(use.offset(), use.length())));
            model.replaceAnnotations(annotations, added);
            annotations = added.keySet().toArray(Annotation[]::new);
            marked = uses;
        }
    }
}
