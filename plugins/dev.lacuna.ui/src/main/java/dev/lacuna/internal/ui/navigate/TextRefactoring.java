package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.encoding.Encodings;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.live.Origin;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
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

/** A {@link Revision} across files, as a refactoring with a preview and one undo. */
final class TextRefactoring extends Refactoring {
    private final String name;
    private final Origin origin;
    private final LacunaFile source;
    private final Optional<String> obstacle;
    private final BiFunction<LacunaProject, Budget, Revision> work;
    private Change change = new NullChange();

    /**
     * Prepares a refactoring of an editor's text.
     *
     * @param obstacle why it cannot even start
     * @param work is called off the UI thread, with the files as the user sees them
     */
    TextRefactoring(
            String name,
            Origin origin,
            LacunaFile source,
            Optional<String> obstacle,
            BiFunction<LacunaProject, Budget, Revision> work) {
        this.name = name;
        this.origin = origin;
        this.source = source;
        this.obstacle = obstacle;
        this.work = work;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public RefactoringStatus checkInitialConditions(IProgressMonitor monitor) {
        return obstacle.map(RefactoringStatus::createFatalErrorStatus).orElseGet(RefactoringStatus::new);
    }

    @Override
    public RefactoringStatus checkFinalConditions(IProgressMonitor monitor) throws CoreException {
        try {
            LacunaProject files = origin.files(monitor::isCanceled);
            Budget budget = Settings.current().budget(monitor::isCanceled);
            Revision revision = DeepStack.call(() -> work.apply(files, budget));
            return revision instanceof Revision.Changes changes
                    ? prepare(changes, files, monitor)
                    : RefactoringStatus.createFatalErrorStatus(((Revision.Refused) revision).reason());
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }

    private RefactoringStatus prepare(Revision.Changes changes, LacunaProject files, IProgressMonitor monitor)
            throws CoreException {
        CompositeChange all = new CompositeChange(name);
        for (var inFile : changes.byPath().entrySet()) {
            String path = inFile.getKey();
            Optional<TextChange> found = changeOf(origin.inputOf(path));
            if (found.isEmpty()) {
                return RefactoringStatus.createFatalErrorStatus(
                        path + " has to change too, and is outside the workspace. Open it first.");
            }
            TextChange one = found.get();
            String expected = path.equals(origin.path())
                    ? source.text()
                    : files.text(path).orElseThrow();
            if (!one.getCurrentContent(new NullProgressMonitor()).equals(expected)) {
                return RefactoringStatus.createFatalErrorStatus(path + " has changed meanwhile. Start again.");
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
