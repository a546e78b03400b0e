package dev.lacuna.internal.product;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;

/** Eclipse's Problems view starts with its groups folded and its messages cut short, and no preference changes that. */
final class ProblemsView {
    private final Tree tree;
    private final Set<String> seenGroups = new HashSet<>();

    private ProblemsView(Tree tree) {
        this.tree = tree;
    }

    /** Opens each group when it first appears. One that the user folds again stays folded. */
    static void unfold(IWorkbenchPage page) {
        IViewPart view = page.findView(IPageLayout.ID_PROBLEM_VIEW);
        if (view != null && view.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
            ProblemsView problems = new ProblemsView(viewer.getTree());
            viewer.getTree().addListener(SWT.Paint, event -> event.display.asyncExec(problems::openNewGroups));
        }
    }

    private void openNewGroups() {
        if (tree.isDisposed()) {
            return;
        }
        for (TreeItem group : tree.getItems()) {
            // A group is labelled like "Warnings (3 items)".
            if (group.getItemCount() > 0 && seenGroups.add(group.getText().replaceFirst("\\(.*", ""))) {
                Event click = new Event();
                click.item = group;
                tree.notifyListeners(SWT.Expand, click);
                group.setExpanded(true);
                tree.getColumn(0).setWidth(Math.max(tree.getColumn(0).getWidth(), tree.getSize().x * 7 / 10));
            }
        }
    }
}
