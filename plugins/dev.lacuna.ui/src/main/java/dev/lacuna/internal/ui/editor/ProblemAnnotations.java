package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.ui.live.Version;
import dev.lacuna.internal.ui.style.Labels;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/** Underlines the problems of the present text. The last warnings stay until the analyses are done, so nothing flickers. */
final class ProblemAnnotations {
    private static final String TYPES = "org.eclipse.ui.workbench.texteditor.";

    private final ISourceViewer viewer;
    private List<Annotation> errors = List.of();
    private List<Annotation> findings = List.of();

    ProblemAnnotations(ISourceViewer viewer) {
        this.viewer = viewer;
    }

    void show(Version version) {
        Map<Boolean, List<Problem>> byError = version.shown().report().problems().stream()
                .distinct()
                .collect(Collectors.partitioningBy(new HashSet<>(version.file().readProblems())::contains));
        errors = replace(errors, byError.getOrDefault(true, List.of()));
        if (version.phase() != Version.Phase.READ) {
            findings = replace(findings, byError.getOrDefault(false, List.of()));
        }
    }

    private List<Annotation> replace(List<Annotation> old, List<Problem> problems) {
        Map<Annotation, Position> added = new HashMap<>();
        for (Problem problem : problems) {
            String type =
                    switch (problem.severity()) {
                        case ERROR -> "error";
                        case WARNING -> "warning";
                        case INFORMATION -> "info";
                    };
            added.put(
                    new Annotation(TYPES + type, false, Labels.shorten(problem.message())),
                    new Position(problem.span().offset(), problem.span().length()));
        }
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(old.toArray(Annotation[]::new), added);
        }
        return List.copyOf(added.keySet());
    }
}
