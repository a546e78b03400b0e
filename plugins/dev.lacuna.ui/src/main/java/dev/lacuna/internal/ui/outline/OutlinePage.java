package dev.lacuna.internal.ui.outline;

import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Version;
import dev.lacuna.internal.ui.live.ViewJob;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The outline of one editor. A click selects the name there, and the caret there selects the line here. */
public final class OutlinePage extends ContentOutlinePage {
    /** The outline of a long text is work, and is of no use while somebody is typing. */
    private static final int PAUSE_MILLIS = 300;

    private final ITextEditor editor;
    private Optional<ViewJob> updating = Optional.empty();
    private boolean following;

    public OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        OutlineTree tree = new OutlineTree(getTreeViewer());
        LiveFile live = Editors.liveFileOf(editor);
        Consumer<Version> show = version -> update(tree, version, live.untilNextEdit());
        ISelectionChangedListener caret = event -> live.current().ifPresent(version -> follow(tree));
        IPostSelectionProvider carets = (IPostSelectionProvider) editor.getSelectionProvider();
        live.addListener(show);
        carets.addPostSelectionChangedListener(caret);
        getControl().addDisposeListener(event -> {
            live.removeListener(show);
            updating.ifPresent(ViewJob::withdraw);
            carets.removePostSelectionChangedListener(caret);
        });
    }

    private void update(OutlineTree tree, Version version, BooleanSupplier outdated) {
        updating.ifPresent(ViewJob::withdraw);
        List<Entry> before = tree.specs();
        ViewJob job = new ViewJob("Updating the outline", getControl().getDisplay(), cancelled -> {
            if (outdated.getAsBoolean()) {
                throw new CancellationException();
            }
            List<Entry> specs = Entry.allIn(version, before);
            return () -> {
                if (!outdated.getAsBoolean()) {
                    quietly(() -> tree.show(specs));
                    follow(tree);
                }
            };
        });
        job.setSystem(true);
        updating = Optional.of(job);
        job.schedule(before.isEmpty() ? 0 : PAUSE_MILLIS);
    }

    private void follow(OutlineTree tree) {
        int caret = Editors.selectionIn(editor).offset();
        Comparator<Entry> onName =
                Comparator.comparing(entry -> !entry.item().name().touches(caret));
        tree.entries()
                .filter(entry -> entry.item().span().touches(caret))
                .min(onName.thenComparingInt(entry -> entry.item().span().length()))
                .map(entry -> entry.parent()
                        .filter(above -> !getTreeViewer().getExpandedState(above))
                        .orElse(entry))
                .ifPresent(entry -> quietly(() -> setSelection(new StructuredSelection(entry))));
    }

    /** Changes the tree without moving the editor's caret. */
    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!following && event.getStructuredSelection().getFirstElement() instanceof Entry entry) {
            editor.selectAndReveal(
                    entry.item().name().offset(), entry.item().name().length());
        }
    }
}
