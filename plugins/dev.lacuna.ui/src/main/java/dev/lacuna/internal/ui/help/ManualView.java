package dev.lacuna.internal.ui.help;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IHelpResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;

/** Shows the pages of Lacuna's help as styled text. It needs neither Eclipse's help server nor a web browser. */
public final class ManualView extends ViewPart {
    private static final String TOC = "/dev.lacuna.ui/help/toc.xml";
    private static final int MARGIN = 12;

    private final List<IHelpResource> topics = Arrays.stream(HelpSystem.getTocs())
            .filter(toc -> TOC.equals(toc.getHref()))
            .<IHelpResource>flatMap(toc -> Arrays.stream(toc.getTopics()))
            .toList();
    private @Nullable StyledText text;
    private @Nullable Combo chooser;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Combo titles = new Combo(parent, SWT.READ_ONLY);
        topics.forEach(topic -> titles.add(topic.getLabel()));
        titles.addListener(SWT.Selection, event -> show(titles.getSelectionIndex(), ""));
        StyledText page = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        page.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        page.setLineSpacing(2);
        page.addListener(SWT.MouseUp, event -> {
            int offset = page.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset < 0 || offset >= page.getCharCount() ? null : page.getStyleRangeAtOffset(offset);
            if (style != null && style.data instanceof String link) {
                follow(link);
            }
        });
        GridDataFactory.fillDefaults().grab(true, false).applyTo(titles);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(page);
        chooser = titles;
        text = page;
        show(0, "");
    }

    private void follow(String link) {
        String[] parts = link.split("#", -1);
        String anchor = parts.length > 1 ? parts[1] : "";
        for (int i = 0; i < topics.size(); i++) {
            boolean here =
                    parts[0].isEmpty() && i == Objects.requireNonNull(chooser).getSelectionIndex();
            if (here || topics.get(i).getHref().endsWith("/" + parts[0])) {
                show(i, anchor);
            }
        }
    }

    private void show(int topic, String anchor) {
        Objects.requireNonNull(chooser).select(topic);
        StyledText widget = Objects.requireNonNull(text);
        ManualPage page = ManualPage.read(topics.get(topic).getHref());
        widget.setText(page.text());
        widget.setStyleRanges(page.styles());
        widget.setTopIndex(widget.getLineAtOffset(page.offsetOf(anchor)));
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(text).setFocus();
    }
}
