package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** The Search view's list of the lines that use a name. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
    private static final Comparator<FoundReferences.Line> ORDER = Comparator.comparing(
                    (FoundReferences.Line line) -> line.file().getToolTipText())
            .thenComparingInt(FoundReferences.Line::number);

    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setContentProvider(
                (IStructuredContentProvider) result -> Arrays.stream(((FoundReferences) result).getElements())
                        .map(FoundReferences.Line.class::cast)
                        .sorted(ORDER)
                        .toArray());
        viewer.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                FoundReferences.Line line = (FoundReferences.Line) cell.getElement();
                StyledString label = new StyledString(
                                line.file().getName() + ":" + line.number() + ": ",
                                Labels.faint(cell.getControl().getBackground()))
                        .append(Labels.shorten(line.text().strip()));
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(Icon.SPEC.image());
            }
        });
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new UnsupportedOperationException("The page has only the flat layout");
    }

    @Override
    protected void elementsChanged(Object[] lines) {
        getViewer().refresh();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Editors.show(((FoundReferences.Line) match.getElement()).file(), new Span(offset, length));
        if (!activate) {
            getSite().getPage().activate(getViewPart());
        }
    }
}
