package dev.lacuna.internal.ui.outline;

import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.Waiting;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.SearchPattern;
import org.eclipse.ui.texteditor.ITextEditor;

/** The outline in a pop-up. Typing narrows it, and Enter goes to the selected line. */
public final class QuickOutline extends PopupDialog {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 320;

    private final ITextEditor editor;
    private final List<Entry> specs;
    private final SearchPattern pattern = new SearchPattern();

    private QuickOutline(ITextEditor editor, List<Entry> specs) {
        super(editor.getSite().getShell(), INFOPOPUP_SHELLSTYLE, true, false, false, false, false, null, null);
        this.editor = editor;
        this.specs = specs;
        pattern.setPattern("");
    }

    public static void open(ITextEditor editor) {
        Waiting.untilVersion(Editors.liveFileOf(editor))
                .flatMap(version ->
                        Waiting.on("Making the outline", cancelled -> Optional.of(Entry.allIn(version, List.of()))))
                .ifPresent(specs -> new QuickOutline(editor, specs).open());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Text filter = new Text(area, SWT.SINGLE);
        filter.setMessage("Type a name");
        TreeViewer viewer = new TreeViewer(area, SWT.SINGLE | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, HEIGHT).applyTo(viewer.getTree());
        OutlineTree tree = new OutlineTree(viewer);
        viewer.addFilter(new ViewerFilter() {
            @Override
            public boolean select(Viewer in, Object above, Object entry) {
                return Entry.flatten(List.of((Entry) entry)).anyMatch(QuickOutline.this::matches);
            }
        });
        tree.show(specs);
        filter.addModifyListener(event -> {
            pattern.setPattern(filter.getText());
            viewer.refresh();
            viewer.expandAll();
            tree.entries()
                    .filter(this::matches)
                    .findFirst()
                    .ifPresent(entry -> viewer.setSelection(new StructuredSelection(entry)));
        });
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                viewer.getTree().setFocus();
            }
        });
        filter.addListener(SWT.DefaultSelection, event -> go(viewer));
        viewer.getTree().addListener(SWT.DefaultSelection, event -> go(viewer));
        return area;
    }

    private boolean matches(Entry entry) {
        return entry.item().kind() != OutlineItem.Kind.RULE
                && pattern.matches(entry.item().label());
    }

    private void go(TreeViewer viewer) {
        if (viewer.getStructuredSelection().getFirstElement() instanceof Entry entry) {
            close();
            editor.selectAndReveal(
                    entry.item().name().offset(), entry.item().name().length());
        }
    }

    @Override
    protected Point getDefaultLocation(Point size) {
        Control text = Editors.viewerOf(editor).getTextWidget();
        return text.toDisplay((text.getSize().x - size.x) / 2, (text.getSize().y - size.y) / 2);
    }
}
