package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ui.style.Palette;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Shows a hover as styled text, in a box of the text's size. Nothing in it is read as markup. */
final class HoverBox extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 8;

    /** Eclipse allows twelve lines, which would cut off the missing cases. */
    private static final int MOST_LINES = 36;

    private @Nullable StyledText text;

    private HoverBox(Shell parent, boolean resizable) {
        super(parent, resizable);
        create();
    }

    /** The box that appears under the pointer. */
    static HoverBox following(Shell parent) {
        return new HoverBox(parent, false);
    }

    /** The box that takes its place when the pointer enters it, to scroll and to copy from. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverBox(parent, true);
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(JFaceColors.getInformationViewerForegroundColor(parent.getDisplay()));
        text.setBackground(JFaceColors.getInformationViewerBackgroundColor(parent.getDisplay()));
        text.addPaintListener(event -> drawFrame(event.gc));
    }

    /** Some themes give the box the editor's background and no edge. */
    private void drawFrame(GC canvas) {
        Rectangle area = text().getClientArea();
        canvas.setForeground(canvas.getDevice().getSystemColor(SWT.COLOR_DARK_GRAY));
        canvas.drawRectangle(0, 0, area.width - 1, area.height - 1);
    }

    private StyledText text() {
        return Objects.requireNonNull(text);
    }

    @Override
    public void setInput(Object input) {
        Hover hover = (Hover) input;
        text().setText(hover.text());
        int offset = 0;
        for (Hover.Line line : hover.lines()) {
            for (Hover.Run run : line.runs()) {
                text().setStyleRange(style(offset, run));
                offset += run.text().length();
            }
            offset += "\n".length();
        }
    }

    private StyleRange style(int offset, Hover.Run run) {
        StyleRange range = new StyleRange(offset, run.text().length(), null, null);
        switch (run.style()) {
            case PLAIN -> range.fontStyle = SWT.NORMAL;
            case CODE -> range.font = JFaceResources.getTextFont();
            case STRONG -> range.fontStyle = SWT.BOLD;
            case GOOD -> emphasise(range, Palette.GOOD);
            case WARNING -> emphasise(range, Palette.WARNING);
            case ERROR -> emphasise(range, Palette.ERROR);
        }
        return range;
    }

    private void emphasise(StyleRange range, Palette colour) {
        range.fontStyle = SWT.BOLD;
        range.foreground = colour.on(text().getBackground());
    }

    @Override
    public boolean hasContents() {
        return text().getCharCount() > 0;
    }

    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return super.computeSizeConstraints(widthInChars, Math.max(heightInChars, MOST_LINES));
    }

    @Override
    public Point computeSizeHint() {
        // A wrapping widget measures its text at the width that it has now.
        text().setWordWrap(false);
        Point size = text().computeSize(SWT.DEFAULT, SWT.DEFAULT);
        text().setWordWrap(true);
        Rectangle trim = computeTrim();
        Point limit = getSizeConstraints();
        if (limit != null && size.x + trim.width > limit.x) {
            size = text().computeSize(limit.x - trim.width - 2 * MARGIN, SWT.DEFAULT);
        }
        return new Point(size.x + trim.width, size.y + trim.height);
    }
}
