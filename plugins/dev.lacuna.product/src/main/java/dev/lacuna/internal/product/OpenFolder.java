package dev.lacuna.internal.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;

/** Makes a project of the folder that the launcher names, and opens one of its specifications. */
public final class OpenFolder implements IStartup {
    /** Where the examples begin. */
    private static final String FIRST_EXAMPLE = "naturals.lac";

    @Override
    public void earlyStartup() {
        String folder = System.getProperty("lacuna.folder");
        if (folder == null) {
            return;
        }
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> ProblemsView.unfold(page()));
        Job job = Job.create("Opening " + folder, monitor -> {
            IProject project = open(IPath.fromOSString(folder), SubMonitor.convert(monitor, 4));
            firstSpecification(project)
                    .ifPresent(file -> PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(file)));
        });
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    private static IProject open(IPath folder, SubMonitor monitor) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String name = folder.isRoot() ? "root" : folder.lastSegment();
        IProject project = workspace.getRoot().getProject(name);
        // The folder has been replaced since the last time, and Eclipse cannot open a project with no description.
        if (project.exists()
                && !folder.append(IProjectDescription.DESCRIPTION_FILE_NAME)
                        .toFile()
                        .exists()) {
            project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT | IResource.FORCE, monitor.split(1));
        }
        if (!project.exists()) {
            IProjectDescription description = workspace.newProjectDescription(name);
            description.setLocation(folder);
            project.create(description, monitor.split(1));
        }
        project.open(monitor.split(1));
        project.refreshLocal(IResource.DEPTH_INFINITE, monitor.split(1));
        return project;
    }

    private static Optional<IFile> firstSpecification(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(resource -> {
            if (resource instanceof IFile file && opensInLacuna(file)) {
                files.add(file);
            }
            return true;
        });
        return files.stream()
                .min(Comparator.comparingInt((IFile file) -> file.getFullPath().segmentCount())
                        .thenComparing(file -> !file.getName().equals(FIRST_EXAMPLE))
                        .thenComparing(file -> !"lac".equalsIgnoreCase(file.getFileExtension()))
                        .thenComparing(IFile::getName));
    }

    private static boolean opensInLacuna(IFile file) {
        return Arrays.stream(Platform.getContentTypeManager().findContentTypesFor(file.getName()))
                .anyMatch(type -> type.getId().startsWith("dev.lacuna."));
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    private static void show(IFile file) {
        IWorkbenchPage page = page();
        if (page.getEditorReferences().length > 0) {
            return;
        }
        page.getWorkbenchWindow().getShell().setMaximized(true);
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
            explorer.selectReveal(new StructuredSelection(file));
        }
        try {
            IDE.openEditor(page, file);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
        }
    }
}
