package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.navigate.Rename;
import dev.lacuna.internal.ide.navigate.Renaming;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.encoding.Encodings;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.live.Origin;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.DocumentChange;
import org.eclipse.ltk.core.refactoring.NullChange;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextChange;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.participants.ResourceChangeChecker;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** A rename across files, as a refactoring with a preview and one undo. */
final class RenameRefactoring extends Refactoring {
    private final Origin origin;
    private final LacunaFile source;
    private final int offset;
    private String newName = "";
    private Change change = new NullChange();

    RenameRefactoring(Origin origin, LacunaFile source, int offset) {
        this.origin = origin;
        this.source = source;
        this.offset = offset;
    }

    void setNewName(String name) {
        newName = name;
    }

    @Override
    public String getName() {
        return "Rename";
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return Rename.obstacle(source.read(), offset)
                .map(RefactoringStatus::createFatalErrorStatus)
                .orElseGet(RefactoringStatus::new);
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        try {
            LacunaProject files = origin.files(monitor::isCanceled);
            Budget budget = Settings.current().budget(monitor::isCanceled);
            Renaming renaming = DeepStack.call(() -> Rename.of(files, source.read(), offset, newName, budget));
            return renaming instanceof Renaming.Changes changes
                    ? prepare(changes, files, monitor)
                    : RefactoringStatus.createFatalErrorStatus(((Renaming.Refused) renaming).reason());
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    private RefactoringStatus prepare(Renaming.Changes changes, LacunaProject files, IProgressMonitor monitor)
            throws CoreException {
        CompositeChange all = new CompositeChange("Rename to '" + newName + "'");
        for (var inFile : changes.byPath().entrySet()) {
            String path = inFile.getKey();
            Optional<TextChange> found = changeOf(origin.inputOf(path));
            if (found.isEmpty()) {
                return RefactoringStatus.createFatalErrorStatus(
                        path + " has the name too, and is outside the workspace. Open it first.");
            }
            TextChange one = found.get();
            String expected = path.equals(origin.path())
                    ? source.text()
                    : files.text(path).orElseThrow();
            if (!one.getCurrentContent(new NullProgressMonitor()).equals(expected)) {
                return RefactoringStatus.createFatalErrorStatus(
                        path + " has changed meanwhile. Start the rename again.");
            }
            one.setEdit(Edits.toTextEdit(inFile.getValue()));
            one.setTextType("lac");
            all.add(one);
        }
        change = all;
        IFile[] touched = changes.byPath().keySet().stream()
                .map(path -> origin.inputOf(path).getAdapter(IFile.class))
                .filter(Objects::nonNull)
                .toArray(IFile[]::new);
        return ResourceChangeChecker.checkFilesToBeChanged(touched, monitor);
    }

    private static Optional<TextChange> changeOf(IEditorInput input) {
        IFile file = input.getAdapter(IFile.class);
        if (file != null) {
            return Optional.of(new TextFileChange(file.getName(), file) {
                @Override
                protected void commit(IDocument document, IProgressMonitor monitor) throws CoreException {
                    Encodings.keep(
                            FileBuffers.getTextFileBufferManager().getTextFileBuffer(document),
                            unused -> super.commit(document, monitor));
                }
            });
        }
        return input instanceof IURIEditorInput outside
                ? Optional.ofNullable(FileBuffers.getTextFileBufferManager()
                                .getFileStoreTextFileBuffer(
                                        EFS.getLocalFileSystem().getStore(outside.getURI())))
                        .map(buffer -> new DocumentChange(input.getName(), buffer.getDocument()))
                : Optional.empty();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return change;
    }
}
