package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.build.Sources;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** A file of the workspace, which imports from its project. */
record InProject(IFile file) implements Origin {
    @Override
    public String path() {
        return Sources.pathOf(file);
    }

    @Override
    public Path location() {
        return Sources.locationOf(file);
    }

    @Override
    public LacunaProject files(BooleanSupplier cancelled) throws CoreException {
        LacunaProject files = Sources.savedIn(file.getProject(), cancelled);
        for (String path : files.paths()) {
            ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager()
                    .getTextFileBuffer(file.getProject().getFullPath().append(path), LocationKind.IFILE);
            if (buffer != null && buffer.isDirty() && !path.equals(path())) {
                files.put(path, buffer.getDocument().get());
            }
        }
        return files;
    }

    @Override
    public IEditorInput inputOf(String path) {
        return new FileEditorInput(file.getProject().getFile(path));
    }
}
