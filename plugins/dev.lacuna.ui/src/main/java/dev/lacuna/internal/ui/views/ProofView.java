package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.view.ProofRow;
import dev.lacuna.internal.ide.view.ProofTree;
import dev.lacuna.internal.ui.style.Labels;
import dev.lacuna.internal.ui.style.Palette;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.jspecify.annotations.Nullable;

/** Why the verdicts at the caret hold, as trees of steps. A double click on a step selects its rule. */
public final class ProofView extends FollowingView<ProofTree> {
    private record Shown(Place place, ProofTree tree) {}

    /** The caret that a link has put on a rule stands for the place that it came from, so that the proof stays. */
    private record Visit(String text, int rule, int origin) {
        boolean isAt(Place place) {
            return place.offset() == rule && place.file().text().equals(text);
        }
    }

    private @Nullable TreeViewer viewer;
    private Optional<Shown> shown = Optional.empty();
    private boolean current;
    private boolean dark;
    private volatile Optional<Visit> visit = Optional.empty();

    @Override
    String hint() {
        return "Put the caret in a spec that has been checked to see why its verdicts hold.";
    }

    @Override
    boolean takesEveryFormat() {
        return true;
    }

    @Override
    void createContents(Composite parent) {
        viewer = new TreeViewer(parent, SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setComparer(new Identity());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Steps());
        viewer.setLabelProvider(new ProofLabels());
        viewer.getTree().addPaintListener(event -> followTheme());
        viewer.addDoubleClickListener(event -> {
            if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof ProofRow row) {
                open(row);
            }
        });
    }

    private TreeViewer viewer() {
        return Objects.requireNonNull(viewer);
    }

    /** The colours of the rows depend on the background, and no event tells when a theme has changed that. */
    private void followTheme() {
        Tree tree = viewer().getTree();
        if (dark != Palette.isDark(tree.getBackground())) {
            dark = !dark;
            tree.getDisplay().asyncExec(() -> {
                if (!tree.isDisposed()) {
                    viewer().refresh();
                }
            });
        }
    }

    private void open(ProofRow row) {
        if (row.link().isEmpty()) {
            viewer().setExpandedState(row, !viewer().getExpandedState(row));
        } else if (current) {
            select(shown.orElseThrow().place(), row.link().get());
        }
    }

    private void select(Place from, Span rule) {
        visit = Optional.of(new Visit(from.file().text(), rule.offset(), subjectOf(from)));
        getSite().getPage().activate(from.editor());
        from.editor().selectAndReveal(rule.offset(), rule.length());
    }

    private int subjectOf(Place place) {
        return visit.filter(link -> link.isAt(place)).map(Visit::origin).orElse(place.offset());
    }

    @Override
    Optional<ProofTree> modelAt(Place place, Budget budget) {
        return ProofTree.at(place.file(), subjectOf(place), budget);
    }

    /** The same proof stays as the user has folded and scrolled it. */
    @Override
    void show(Place place, ProofTree tree) {
        if (shown.filter(now -> now.tree().equals(tree)).isEmpty()) {
            viewer().setInput(tree);
            viewer().setExpandedElements(opened(tree.rows()).toArray());
        }
        shown = Optional.of(new Shown(place, tree));
        current = true;
        visit = visit.filter(link -> link.isAt(place));
        describe(Labels.shorten(tree.subject())
                + tree.failure()
                        .map(reason -> " is not explained: " + reason + ".")
                        .orElse(""));
    }

    private static Stream<ProofRow> opened(List<ProofRow> rows) {
        return rows.stream().filter(ProofRow::open).flatMap(row -> Stream.concat(Stream.of(row), opened(row.parts())));
    }

    @Override
    void outdated() {
        current = false;
        shown.ifPresent(now -> describe("Out of date until the file has been checked again: "
                + Labels.shorten(now.tree().subject())));
    }

    @Override
    void clear() {
        shown = Optional.empty();
        visit = Optional.empty();
        viewer().setInput(null);
    }

    @Override
    public void setFocus() {
        viewer().getTree().setFocus();
    }

    /** Two steps of a proof can read the same. */
    private static final class Identity implements IElementComparer {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object one, Object other) {
            return one == other;
        }

        @Override
        public int hashCode(Object row) {
            return System.identityHashCode(row);
        }
    }

    private static final class Steps implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object tree) {
            return ((ProofTree) tree).rows().toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((ProofRow) row).parts().toArray();
        }

        @Override
        public @Nullable Object getParent(Object row) {
            return null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((ProofRow) row).parts().isEmpty();
        }
    }
}
