package dev.lacuna.internal.ui.outline;

import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.jspecify.annotations.Nullable;

/** The content and the labels of an outline. It opens the specs, and leaves the rules folded. */
final class OutlineTree extends StyledCellLabelProvider implements ITreeContentProvider {
    /** A longer list ends with a line that shows more. Filling the widget is work for the UI thread. */
    private static final int ROWS_AT_ONCE = 300;

    private final TreeViewer viewer;
    private List<Entry> entries = List.of();

    OutlineTree(TreeViewer viewer) {
        this.viewer = viewer;
        viewer.setUseHashlookup(true);
        viewer.setDisplayIncrementally(ROWS_AT_ONCE);
        viewer.setContentProvider(this);
        viewer.setLabelProvider(this);
        ColumnViewerToolTipSupport.enableFor(viewer);
        viewer.setInput(this);
    }

    List<Entry> specs() {
        return entries;
    }

    void show(List<Entry> specs) {
        List<Entry> before = entries;
        entries = specs;
        viewer.refresh();
        entries.stream()
                .filter(spec -> before.stream()
                        .noneMatch(old -> old.equals(spec) && !old.children().isEmpty()))
                .forEach(spec -> viewer.expandToLevel(spec, 1));
    }

    Stream<Entry> entries() {
        return Entry.flatten(entries);
    }

    @Override
    public Object[] getElements(Object input) {
        return entries.toArray();
    }

    @Override
    public Object[] getChildren(Object entry) {
        return ((Entry) entry).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return element instanceof Entry entry ? entry.parent().orElse(null) : null;
    }

    @Override
    public boolean hasChildren(Object entry) {
        return !((Entry) entry).children().isEmpty();
    }

    @Override
    public void update(ViewerCell cell) {
        Entry entry = (Entry) cell.getElement();
        OutlineItem item = entry.item();
        boolean symbol = item.kind() == OutlineItem.Kind.CONSTRUCTOR || item.kind() == OutlineItem.Kind.OPERATION;
        StyledString label = Labels.detailed(
                item.label(),
                (symbol && !item.detail().isEmpty() ? ": " : "") + item.detail(),
                cell.getControl().getBackground());
        Icon icon =
                switch (item.kind()) {
                    case SPEC -> Icon.SPEC;
                    case IMPORT -> Icon.IMPORT;
                    case SORT -> Icon.SORT;
                    case CONSTRUCTOR -> Icon.CONSTRUCTOR;
                    case OPERATION -> Icon.OPERATION;
                    case RULE -> Icon.RULE;
                    case QUERY -> Icon.QUERY;
                };
        cell.setText(label.getString());
        cell.setStyleRanges(label.getStyleRanges());
        cell.setImage(icon.with(entry.status()));
    }

    @Override
    public @Nullable String getToolTipText(Object element) {
        String verdict = element instanceof Entry entry ? entry.item().verdict() : "";
        return verdict.isEmpty() ? null : Labels.shorten(verdict).replace("&", "&&");
    }
}
