package dev.lacuna.internal.ui.wizard;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.FrameworkUtil;

/** Makes a project with a copy of the examples. A file that is already in its folder stays as it is. */
public final class NewExamples extends NewProject {
    public NewExamples() {
        super("Lacuna Examples", "Create a project with examples, some with gaps to fill.", "lacuna-examples");
    }

    @Override
    Optional<IFile> fill(IProject project) throws CoreException {
        for (URL example :
                Collections.list(FrameworkUtil.getBundle(NewExamples.class).findEntries("examples", "*.lac", false))) {
            IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
            if (!file.exists()) {
                try (InputStream contents = example.openStream()) {
                    file.create(contents, false, null);
                } catch (IOException e) {
                    throw new CoreException(Status.error("The example " + file.getName() + " could not be copied.", e));
                }
            }
        }
        return Optional.of(project.getFile("naturals.lac"));
    }
}
