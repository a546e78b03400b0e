package dev.lacuna.internal.ui.wizard;

import dev.lacuna.internal.ui.build.Nature;
import dev.lacuna.internal.ui.live.Editors;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a project with the Lacuna nature. */
public sealed class NewProject extends BasicNewResourceWizard permits NewExamples {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    public NewProject() {
        this("Lacuna Project", "Create a project for specifications.", "");
    }

    NewProject(String title, String description, String name) {
        page.setTitle(title);
        page.setDescription(description);
        page.setInitialProjectName(name);
    }

    @Override
    public final void addPages() {
        setWindowTitle("New " + page.getTitle());
        setNeedsProgressMonitor(true);
        addPage(page);
    }

    /** Adds the files that the project starts with, and returns the one to open. */
    Optional<IFile> fill(IProject project) throws CoreException {
        return Optional.empty();
    }

    @Override
    public final boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        List<IFile> first = new ArrayList<>();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    project.create(description, null);
                    project.open(null);
                    Nature.addTo(project);
                    fill(project).ifPresent(first::add);
                }
            });
        } catch (InvocationTargetException e) {
            page.setErrorMessage(e.getTargetException().getMessage());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
        selectAndReveal(first.isEmpty() ? project : first.get(0));
        first.forEach(file -> Editors.open(new FileEditorInput(file)));
        return true;
    }
}
