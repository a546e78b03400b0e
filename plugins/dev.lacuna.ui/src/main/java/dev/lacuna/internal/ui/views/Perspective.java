package dev.lacuna.internal.ui.views;

import java.util.List;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The files on the left, the outline on the right, and the problems and explanations below the editor. */
public final class Perspective implements IPerspectiveFactory {
    private static final String PREFIX = "dev.lacuna.ui.";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.68f, editors);
        layout.createPlaceholderFolder("manual", IPageLayout.RIGHT, 0.6f, editors)
                .addPlaceholder(PREFIX + "manual");
        layout.createFolder("right", IPageLayout.RIGHT, 0.73f, editors).addView(IPageLayout.ID_OUTLINE);
        for (String view : List.of(
                IPageLayout.ID_PROBLEM_VIEW,
                PREFIX + "coverage",
                PREFIX + "rewrite",
                PREFIX + "normalForms",
                PREFIX + "proof")) {
            bottom.addView(view);
            layout.addShowViewShortcut(view);
        }
        List.of(NewSearchUI.SEARCH_VIEW_ID, IPageLayout.ID_PROGRESS_VIEW).forEach(bottom::addPlaceholder);
        List.of(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        List.of(
                        PREFIX + "newProject",
                        PREFIX + "newSpecification",
                        PREFIX + "newExamples",
                        "org.eclipse.ui.wizards.new.file",
                        "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
