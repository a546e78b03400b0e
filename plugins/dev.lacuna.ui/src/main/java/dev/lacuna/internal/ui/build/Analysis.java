package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.IDocument;

/**
 * A text that has been checked in its project. Making one can take as long as a build, so it is no work for the UI
 * thread. There is none if the caller cancels.
 *
 * @param otherFiles checks the file at another path, when asked
 */
public record Analysis(CheckedFile file, Function<String, Optional<CheckedFile>> otherFiles) {
    /** The workspace file that an editor's document belongs to. */
    public static Optional<IFile> fileOf(IDocument document) {
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(buffer -> buffer.getLocation())
                .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
                .filter(IFile.class::isInstance)
                .map(IFile.class::cast);
    }

    /** A text with no file in the workspace can import only from itself and the library. */
    public static Optional<Analysis> of(Optional<IFile> file, String text, BooleanSupplier cancelled) {
        try {
            return Optional.of(file.isPresent() ? inProject(file.get(), text, cancelled) : alone(text, cancelled));
        } catch (CancellationException e) {
            return Optional.empty();
        } catch (CoreException e) {
            // Nothing locks the project, so it may be closed or lose a file meanwhile.
            ILog.of(Analysis.class).warn("A specification could not be checked.", e);
            return Optional.empty();
        }
    }

    private static Analysis inProject(IFile file, String text, BooleanSupplier cancelled) throws CoreException {
        Sources sources = Sources.of(file.getProject());
        sources.refresh(cancelled);
        return new Analysis(
                sources.check(Sources.pathOf(file), text, cancelled), path -> sources.check(path, cancelled));
    }

    private static Analysis alone(String text, BooleanSupplier cancelled) {
        LacunaProject empty = new LacunaProject();
        Budget budget = Budget.of(Budget.DEFAULT_TIME, cancelled);
        return new Analysis(empty.check("untitled.lac", text, budget), path -> empty.check(path, budget));
    }
}
