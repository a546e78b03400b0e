package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Checks the files that have changed and those that import them. It gives way at once to a save or any other change of
 * the workspace, and the next build goes on with the files that are left.
 */
public final class Builder extends IncrementalProjectBuilder {
    static final String ID = "dev.lacuna.ui.builder";

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor);
        BooleanSupplier cancelled = () -> progress.isCanceled() || isInterrupted();
        try {
            Sources sources = Sources.of(getProject());
            sources.refresh(cancelled);
            clearStrayMarkers(sources);
            List<String> paths = sources.unmarked();
            progress.setWorkRemaining(paths.size());
            for (String path : paths) {
                progress.subTask("Checking " + path);
                progress.checkCanceled();
                mark(sources, path, cancelled);
                progress.worked(1);
            }
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
        return new IProject[0];
    }

    private void mark(Sources sources, String path, BooleanSupplier cancelled) throws CoreException {
        long changes = sources.changes();
        // The build holds the workspace's lock, so the file is still as it was read.
        SavedText saved = sources.saved(path).orElseThrow();
        List<Problem> problems = saved.fault()
                .map(List::of)
                .orElseGet(() -> Settings.current()
                        .applyTo(sources.check(path, saved.text(), cancelled))
                        .report()
                        .problems());
        Markers.update(getProject().getFile(path), saved.text(), problems);
        sources.marked(path, changes);
    }

    /** Markers move with their file, even when its new name is not that of a specification. */
    private void clearStrayMarkers(Sources sources) throws CoreException {
        for (IMarker marker : getProject().findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE)) {
            if (sources.saved(Sources.pathOf(marker.getResource())).isEmpty()) {
                marker.delete();
            }
        }
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        Sources.forget(getProject());
        Markers.clear(getProject());
    }
}
