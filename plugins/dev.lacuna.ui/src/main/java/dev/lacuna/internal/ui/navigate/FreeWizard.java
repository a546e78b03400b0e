package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.ide.fix.FreeConstructors;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Waiting;
import java.util.Optional;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ui.texteditor.ITextEditor;

/** Shows the spec at the caret with free constructors, before anything changes. */
public final class FreeWizard extends RefactoringWizard {
    private static final String TITLE = "Make Constructors Free";

    private FreeWizard(TextRefactoring refactoring) {
        super(refactoring, WIZARD_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        setDefaultPageTitle(TITLE);
    }

    public static void open(ITextEditor editor) {
        LiveFile live = Editors.liveFileOf(editor);
        int offset = Editors.selectionIn(editor).offset();
        Waiting.untilRead(live).ifPresent(source -> {
            Optional<LinkedSpec> spec = source.read().specAt(offset);
            Optional<String> obstacle = spec.isPresent() ? Optional.empty() : Optional.of("Put the caret in a spec.");
            TextRefactoring refactoring = new TextRefactoring(
                    TITLE,
                    live.origin(),
                    source,
                    obstacle,
                    (files, budget) -> FreeConstructors.of(files, source.read(), spec.orElseThrow(), budget));
            try {
                new RefactoringWizardOpenOperation(new FreeWizard(refactoring))
                        .run(editor.getSite().getShell(), TITLE);
            } catch (InterruptedException cancelled) {
                Editors.refuse(editor, "The refactoring was cancelled.");
            }
        });
    }

    @Override
    protected void addUserInputPages() {
        // There is nothing to ask, so the wizard opens on the preview.
    }
}
