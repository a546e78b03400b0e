package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IStartup;

/**
 * Gives the nature to every project that has or gains a specification, so that there is no set-up step, and lets go of
 * the results of a project that is closed or deleted.
 */
public final class AutomaticSetUp implements IStartup {
    /** The family of the jobs that add the nature or ask for a build. Checking then runs in Eclipse's build jobs. */
    public static final Object FAMILY = new Object();

    @Override
    public void earlyStartup() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(AutomaticSetUp::changed, IResourceChangeEvent.POST_CHANGE);
        workspace.addResourceChangeListener(
                AutomaticSetUp::ending, IResourceChangeEvent.PRE_CLOSE | IResourceChangeEvent.PRE_DELETE);
        for (IProject project : workspace.getRoot().getProjects()) {
            new AddNature(project).schedule();
        }
        Settings.node().addPreferenceChangeListener(event -> new Rebuild().schedule());
    }

    private static void changed(IResourceChangeEvent event) {
        for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
            // The description can lose the nature, as when version control replaces the .project file.
            boolean described = (delta.getFlags() & (IResourceDelta.OPEN | IResourceDelta.DESCRIPTION)) != 0;
            if (described || (lacksNature(delta.getResource().getProject()) && writesSpecification(delta))) {
                new AddNature(delta.getResource().getProject()).schedule();
            }
        }
    }

    private static void ending(IResourceChangeEvent event) {
        try {
            Sources.forget(event.getResource().getProject());
        } catch (CoreException e) {
            ILog.of(AutomaticSetUp.class).log(e.getStatus());
        }
    }

    private static boolean lacksNature(IProject project) {
        try {
            return !project.hasNature(Nature.ID);
        } catch (CoreException closed) {
            return false;
        }
    }

    private static boolean writesSpecification(IResourceDelta delta) {
        return ((delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0)
                        && Sources.isSpecification(delta.getResource()))
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(AutomaticSetUp::writesSpecification);
    }

    /** Touches the projects, so that the next build, automatic or not, takes the new settings. */
    private static final class Rebuild extends WorkspaceJob {
        Rebuild() {
            super("Applying the Lacuna preferences");
            setRule(ResourcesPlugin.getWorkspace().getRoot());
            setSystem(true);
        }

        @Override
        public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                if (project.isOpen() && project.hasNature(Nature.ID)) {
                    project.touch(monitor);
                }
            }
            return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(Object family) {
            return FAMILY.equals(family);
        }
    }

    private static final class AddNature extends WorkspaceJob {
        private final IProject project;

        AddNature(IProject project) {
            super("Looking for specifications in " + project.getName());
            this.project = project;
            setRule(project.getWorkspace().getRoot());
            setSystem(true);
        }

        @Override
        public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            if (project.isOpen()
                    && !project.hasNature(Nature.ID)
                    && Sources.in(project).stream().anyMatch(AddNature::isMeant)) {
                Nature.addTo(project);
            }
            return Status.OK_STATUS;
        }

        /** Other tools use the same endings, as Automake does {@code .trs}, so such a file has to have a keyword. */
        private static boolean isMeant(IFile file) {
            return Format.of(file.getName())
                    .map(format -> format.reader().colours(SavedText.of(file).text()).stream()
                            .anyMatch(colour -> colour.kind() == Colour.Kind.KEYWORD))
                    .orElse(true);
        }

        @Override
        public boolean belongsTo(Object family) {
            return FAMILY.equals(family);
        }
    }
}
