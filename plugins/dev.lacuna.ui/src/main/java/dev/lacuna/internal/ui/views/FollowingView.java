package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Version;
import dev.lacuna.internal.ui.live.ViewJob;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/**
 * A view of what is at the caret of the last Lacuna editor. It works out its contents in a job. Where the caret has
 * nothing to show, it stays with the last place that had, which moves with the text.
 *
 * @param <M> what the view shows
 */
abstract class FollowingView<M> extends ViewPart {
    private final Consumer<Version> versions = this::analysed;
    private final ISelectionChangedListener carets = event -> update();
    private final IDocumentListener typing = new Typing();
    private final IPartListener2 parts = new Parts();
    private Optional<ITextEditor> editor = Optional.empty();
    private Optional<ViewJob> running = Optional.empty();
    private Runnable detach = () -> {};
    private final Position anchor = new Position(0);

    /** What to say when there is nothing to show. */
    abstract String hint();

    abstract void createContents(Composite parent);

    /** Called off the UI thread. */
    abstract Optional<M> modelAt(Place place, Budget budget);

    abstract void show(Place place, M model);

    abstract void clear();

    /** Whether the view is also for files in the formats of other tools. */
    boolean takesEveryFormat() {
        return false;
    }

    /** Called when what the view shows may no longer be true of the editor's text. */
    void outdated() {}

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        showNothing();
        getSite().getPage().addPartListener(parts);
        parent.getDisplay().asyncExec(() -> {
            if (!parent.isDisposed()) {
                follow(getSite().getPage().getActiveEditor());
            }
        });
    }

    private void follow(@Nullable IWorkbenchPart part) {
        Optional<ITextEditor> next = Editors.withLiveFile(part);
        if (next.isEmpty() || next.equals(editor)) {
            return;
        }
        leave();
        editor = next;
        showNothing();
        LiveFile live = Editors.liveFileOf(next.get());
        IPostSelectionProvider selections = (IPostSelectionProvider) next.get().getSelectionProvider();
        IDocument document = Editors.viewerOf(next.get()).getDocument();
        detach = () -> {
            live.removeListener(versions);
            selections.removePostSelectionChangedListener(carets);
            document.removeDocumentListener(typing);
            document.removePosition(anchor);
        };
        document.addDocumentListener(typing);
        anchor.setOffset(0);
        selections.addPostSelectionChangedListener(carets);
        live.addListener(versions);
    }

    private void invalidate() {
        running.ifPresent(ViewJob::withdraw);
        outdated();
    }

    private void analysed(Version version) {
        invalidate();
        if (version.phase() != Version.Phase.READ) {
            update();
        }
    }

    private void leave() {
        running.ifPresent(ViewJob::withdraw);
        running = Optional.empty();
        detach.run();
        detach = () -> {};
        editor = Optional.empty();
    }

    /** The editor's caret, once its text has been analysed. */
    final Optional<Place> caret() {
        return editor.flatMap(followed -> Editors.liveFileOf(followed)
                .current()
                .filter(version -> version.phase() != Version.Phase.READ)
                .map(Version::file)
                .filter(file -> takesEveryFormat() || file.asLacuna().isPresent())
                .map(file ->
                        new Place(followed, file, Editors.selectionIn(followed).offset())));
    }

    /** Works the contents out again, if the view can be seen. */
    final void update() {
        caret().filter(caret -> getSite().getPage().isPartVisible(this)).ifPresent(caret -> {
            running.ifPresent(ViewJob::withdraw);
            int last = Math.min(anchor.getOffset(), caret.file().text().length());
            List<Place> places = List.of(caret, new Place(caret.editor(), caret.file(), last));
            ViewJob job = new ViewJob(
                    "Updating the " + getPartName() + " view",
                    getSite().getShell().getDisplay(),
                    cancelled -> prepare(places, Settings.current().budget(cancelled)));
            running = Optional.of(job);
            job.schedule();
        });
    }

    private Runnable prepare(List<Place> places, Budget budget) {
        for (Place place : places) {
            Optional<M> model = DeepStack.call(() -> modelAt(place, budget));
            if (model.isPresent()) {
                return () -> {
                    moveAnchor(place);
                    show(place, model.get());
                };
            }
        }
        return this::showNothing;
    }

    /** Sets the line above the contents, where a single ampersand would mark a mnemonic. */
    final void describe(String text) {
        setContentDescription(text.replace("&", "&&"));
    }

    private void showNothing() {
        clear();
        boolean foreign =
                editor.map(Editors::liveFileOf).filter(LiveFile::isForeign).isPresent();
        describe(foreign && !takesEveryFormat() ? "This view is for .lac files." : hint());
    }

    private void moveAnchor(Place place) {
        IDocument document = Editors.viewerOf(place.editor()).getDocument();
        document.removePosition(anchor);
        anchor.undelete();
        anchor.setOffset(place.offset());
        try {
            document.addPosition(anchor);
        } catch (BadLocationException shortenedMeanwhile) {
            anchor.setOffset(0);
        }
    }

    @Override
    public final void dispose() {
        getSite().getPage().removePartListener(parts);
        leave();
        super.dispose();
    }

    private final class Typing implements IDocumentListener {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            invalidate();
        }
    }

    private final class Parts implements IPartListener2 {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            follow(getSite().getPage().getActiveEditor());
        }

        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (FollowingView.this.equals(part.getPart(false))) {
                update();
            }
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (editor.isPresent() && editor.get().equals(part.getPart(false))) {
                leave();
                showNothing();
            }
        }
    }
}
