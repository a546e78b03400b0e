package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.language.LacunaProject;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Where an editor's text comes from, and so which other files it can import. */
public sealed interface Origin permits InProject, InFolder, Detached {
    static Origin of(IEditorInput input) {
        IFile file = input.getAdapter(IFile.class);
        if (file != null) {
            return new InProject(file);
        }
        if (input instanceof IURIEditorInput located
                && "file".equals(located.getURI().getScheme())) {
            return new InFolder(Path.of(located.getURI()));
        }
        return new Detached(input instanceof LibraryInput library ? library.path() : input.getName(), input);
    }

    /** The key of the text among the files. */
    String path();

    /** Where a file in another format looks for those that it loads. */
    Path location();

    /** The files as the user sees them, which is unsaved where an editor has changed one. It may read them all. */
    LacunaProject files(BooleanSupplier cancelled) throws CoreException;

    /** What to open for one of those files. */
    IEditorInput inputOf(String path);

    /** What to open for one of the files, or for one of the library. */
    default IEditorInput inputOf(String path, LacunaProject files) {
        return LacunaProject.isLibrary(path)
                ? new LibraryInput(path, files.text(path).orElseThrow())
                : inputOf(path);
    }
}
