package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Shows problems as markers. One that has not changed keeps its marker, so the Problems view keeps its selection. */
public final class Markers {
    public static final String TYPE = "dev.lacuna.ui.problem";

    /** The attribute with the problem's code, such as {@code incomplete}. */
    public static final String CODE = "code";

    /** The workspace refuses an attribute of more than 65,535 bytes, and a witness can be longer. */
    private static final int LONGEST_MESSAGE = 2_000;

    private Markers() {}

    static void update(IFile file, String text, List<Problem> problems) throws CoreException {
        Lines lines = new Lines(text);
        Set<Map<String, Object>> wanted = new LinkedHashSet<>();
        problems.forEach(problem -> wanted.add(attributes(problem, lines)));
        for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!wanted.remove(marker.getAttributes())) {
                marker.delete();
            }
        }
        for (Map<String, Object> attributes : wanted) {
            file.createMarker(TYPE, attributes);
        }
    }

    static void clear(IResource resource) throws CoreException {
        resource.deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    }

    private static Map<String, Object> attributes(Problem problem, Lines lines) {
        int severity =
                switch (problem.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case INFORMATION -> IMarker.SEVERITY_INFO;
                };
        String message = problem.message();
        return Map.of(
                CODE,
                problem.code().id(),
                IMarker.SEVERITY,
                severity,
                IMarker.MESSAGE,
                message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message,
                IMarker.LINE_NUMBER,
                lines.line(problem.span().offset()),
                IMarker.CHAR_START,
                problem.span().offset(),
                IMarker.CHAR_END,
                problem.span().end());
    }
}
