package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.ui.live.Version;
import dev.lacuna.internal.ui.style.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Underlines the problems of the present text. The last warnings stay until the analyses are done, so nothing flickers. */
final class ProblemAnnotations {
    private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

    private final ISourceViewer viewer;
    private List<Annotation> errors = List.of();
    private List<Annotation> findings = List.of();

    private record Mark(String type, String text, int offset, int length) {
        static Mark of(Problem problem) {
            String type =
                    switch (problem.severity()) {
                        case ERROR -> "error";
                        case WARNING -> "warning";
                        case INFORMATION -> "info";
                    };
            return new Mark(
                    TYPES + type,
                    Labels.shorten(problem.message()),
                    problem.span().offset(),
                    problem.span().length());
        }
    }

    ProblemAnnotations(ISourceViewer viewer) {
        this.viewer = viewer;
    }

    void show(Version version) {
        Map<Boolean, List<Problem>> byError = version.shown().report().problems().stream()
                .collect(Collectors.partitioningBy(new HashSet<>(version.file().readProblems())::contains));
        errors = replace(errors, byError.getOrDefault(true, List.of()));
        if (version.phase() != Version.Phase.READ) {
            findings = replace(findings, byError.getOrDefault(false, List.of()));
        }
    }

    /** Keeps those that are still right, since Eclipse colours the text anew from the first changed annotation to the last. */
    private List<Annotation> replace(List<Annotation> old, List<Problem> problems) {
        IAnnotationModel model = viewer.getAnnotationModel();
        if (!(model instanceof IAnnotationModelExtension changeable)) {
            return List.of();
        }
        Set<Mark> wanted = problems.stream().map(Mark::of).collect(Collectors.toCollection(HashSet::new));
        List<Annotation> shown = new ArrayList<>();
        List<Annotation> gone = new ArrayList<>();
        for (Annotation annotation : old) {
            Position place = model.getPosition(annotation);
            boolean right = place != null
                    && !place.isDeleted()
                    && wanted.remove(
                            new Mark(annotation.getType(), annotation.getText(), place.getOffset(), place.getLength()));
            (right ? shown : gone).add(annotation);
        }
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(mark ->
                added.put(new Annotation(mark.type(), false, mark.text()), new Position(mark.offset(), mark.length())));
        if (!gone.isEmpty() || !added.isEmpty()) {
            changeable.replaceAnnotations(gone.toArray(Annotation[]::new), added);
        }
        shown.addAll(added.keySet());
        return shown;
    }
}
