package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.ide.navigate.Rename;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Waiting;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for the new name. */
public final class RenameWizard extends RefactoringWizard {
    private final AtomicReference<String> newName;
    private final String oldName;

    private RenameWizard(TextRefactoring refactoring, String oldName, AtomicReference<String> newName) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.newName = newName;
        this.oldName = oldName;
        setDefaultPageTitle("Rename");
    }

    public static void open(ITextEditor editor) {
        LiveFile live = Editors.liveFileOf(editor);
        int offset = Editors.selectionIn(editor).offset();
        Waiting.untilRead(live).ifPresent(source -> {
            String name = source.read()
                    .occurrenceAt(offset)
                    .map(found -> found.definition().name())
                    .orElse("");
            AtomicReference<String> newName = new AtomicReference<>(name);
            TextRefactoring refactoring = new TextRefactoring(
                    "Rename",
                    live.origin(),
                    source,
                    Rename.obstacle(source.read(), offset),
                    (files, budget) ->
                            Rename.of(files, source.read(), offset, Objects.requireNonNull(newName.get()), budget));
            RenameWizard wizard = new RenameWizard(refactoring, name, newName);
            try {
                new RefactoringWizardOpenOperation(wizard).run(editor.getSite().getShell(), "Rename");
            } catch (InterruptedException cancelled) {
                Editors.refuse(editor, "The rename was cancelled.");
            }
        });
    }

    @Override
    protected void addUserInputPages() {
        addPage(new UserInputWizardPage("name") {
            @Override
            public void createControl(Composite parent) {
                Composite area = new Composite(parent, SWT.NONE);
                GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
                new Label(area, SWT.NONE).setText("New na&me:");
                Text name = new Text(area, SWT.BORDER);
                GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
                name.addModifyListener(event -> {
                    String wanted = name.getText().strip();
                    newName.set(wanted);
                    setPageComplete(!wanted.isEmpty() && !wanted.equals(oldName));
                });
                name.setText(oldName);
                name.selectAll();
                name.setFocus();
                setControl(area);
            }
        });
    }
}
