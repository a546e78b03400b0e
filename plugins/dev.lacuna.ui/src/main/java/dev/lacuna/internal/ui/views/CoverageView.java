package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.view.CaseNode;
import dev.lacuna.internal.ide.view.CaseTree;
import dev.lacuna.internal.ide.view.Plot;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import dev.lacuna.internal.ui.style.Palette;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/**
 * An operation's case tree, and beside it the plot of one on numbers. A double click on a covered case goes to its rule,
 * and on a missing one adds its rule.
 */
public final class CoverageView extends FollowingView<CaseTree> {
    private record Shown(Place place, CaseTree tree) {}

    private @Nullable TreeViewer viewer;
    private @Nullable PlotPane plot;
    private Optional<Shown> shown = Optional.empty();

    @Override
    String hint() {
        return "Put the caret on an operation, in the file that declares it, to see its cases.";
    }

    @Override
    void createContents(Composite parent) {
        SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
        viewer = new TreeViewer(halves, SWT.SINGLE);
        plot = new PlotPane(halves);
        halves.setWeights(1, 2);
        viewer.setContentProvider(new Cases());
        viewer.setLabelProvider(new CaseLabels());
        viewer.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        viewer.addDoubleClickListener(event -> shown.ifPresent(
                now -> open(now.place(), ((IStructuredSelection) event.getSelection()).getFirstElement())));
    }

    private static void open(Place place, @Nullable Object node) {
        if (node instanceof CaseNode.Covered covered) {
            place.open(covered.rule().location());
        } else if (node instanceof CaseNode.Missing missing) {
            apply(place, missing.fix());
        } else if (node instanceof CaseNode.Unlisted rest) {
            rest.fix().ifPresent(fix -> apply(place, fix));
        }
    }

    private static void apply(Place place, Fix fix) {
        place.editor().getSite().getPage().activate(place.editor());
        Edits.apply(place.editor(), place.source().text(), fix.change());
    }

    @Override
    Optional<CaseTree> modelAt(Place place, Budget budget) {
        return CaseTree.at(place.source().checked(), place.offset());
    }

    /** A move within one operation leaves the tree as the user has folded and scrolled it. */
    @Override
    void show(Place place, CaseTree tree) {
        if (shown.filter(
                        now -> now.place().source().text().equals(place.source().text())
                                && now.place().editor().equals(place.editor())
                                && now.tree().operation().equals(tree.operation()))
                .isEmpty()) {
            shown = Optional.of(new Shown(place, tree));
            Objects.requireNonNull(viewer).setInput(tree);
            describe(Labels.shorten(summary(tree)));
            if (Plot.suits(place.source().checked(), tree.operation())) {
                Objects.requireNonNull(plot).plot(place, tree.operation());
            } else {
                Objects.requireNonNull(plot).hide();
            }
        }
    }

    private static String summary(CaseTree tree) {
        OperationReport operation = tree.operation();
        int missing = operation.missing().size();
        String verdict;
        if (operation.covered().isProved()) {
            verdict = "is covered.";
        } else if (operation.covered().counterexample().isEmpty()) {
            verdict = "is not known to be covered; its hover says why.";
        } else if (missing == 0) {
            verdict = "is not covered; its hover has a counterexample.";
        } else {
            verdict = "lacks " + (operation.moreMissing() ? "more than " : "") + missing
                    + (missing == 1 ? " case" : " cases") + ". Double-click a red one to add its rule.";
        }
        return "'" + operation.profile().name() + "' " + verdict
                + (tree.hiddenRules() > 0 ? " Rules not shown: " + tree.hiddenRules() + "." : "");
    }

    @Override
    void clear() {
        shown = Optional.empty();
        Objects.requireNonNull(viewer).setInput(null);
        Objects.requireNonNull(plot).hide();
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(viewer).getTree().setFocus();
    }

    private static final class Cases implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object tree) {
            return new Object[] {((CaseTree) tree).root()};
        }

        @Override
        public Object[] getChildren(Object node) {
            return node instanceof CaseNode.Split split ? split.children().toArray() : new Object[0];
        }

        @Override
        public @Nullable Object getParent(Object node) {
            return null;
        }

        @Override
        public boolean hasChildren(Object node) {
            return getChildren(node).length > 0;
        }
    }

    private static final class CaseLabels extends StyledCellLabelProvider {
        @Override
        public void update(ViewerCell cell) {
            CaseNode node = (CaseNode) cell.getElement();
            String detail = "";
            if (node instanceof CaseNode.Covered covered) {
                detail = "  rule " + covered.rule().text();
                cell.setImage(Icon.COVERED.image());
            } else if (node instanceof CaseNode.Missing || node instanceof CaseNode.Unlisted) {
                boolean closable =
                        node instanceof CaseNode.Unlisted rest && rest.fix().isPresent();
                detail = closable ? "  missing; add an otherwise rule" : "  missing";
                cell.setImage(Icon.MISSING.image());
                cell.setForeground(Palette.ERROR.on(cell.getControl().getBackground()));
            } else {
                cell.setImage(Icon.OPERATION.image());
            }
            StyledString label =
                    Labels.detailed(node.label(), detail, cell.getControl().getBackground());
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
        }
    }
}
