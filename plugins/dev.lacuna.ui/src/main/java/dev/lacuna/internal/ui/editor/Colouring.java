package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.highlight.Highlighter;
import dev.lacuna.internal.ui.style.Palette;
import dev.lacuna.internal.ui.style.Tint;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;

/** Colours the lines that an edit touches, and no others: a keystroke costs the same in a file of any size. */
public final class Colouring extends PresentationReconciler {
    private final BooleanSupplier foreign;
    private boolean dark;

    public Colouring() {
        this(() -> false);
    }

    /** A comment of another format can span lines, so such a text is left plain here and coloured once it is read. */
    Colouring(BooleanSupplier foreign) {
        this.foreign = foreign;
    }

    @Override
    public void install(ITextViewer viewer) {
        StyledText widget = viewer.getTextWidget();
        LineRepairer repairer = new LineRepairer(widget);
        setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
        // A new background has no event of its own, but it is painted.
        dark = Palette.isDark(widget.getBackground());
        widget.addPaintListener(event -> {
            if (dark != Palette.isDark(widget.getBackground())) {
                dark = !dark;
                event.display.asyncExec(viewer::invalidateTextPresentation);
            }
        });
    }

    /** Inherits the damage, which is whole lines, and replaces the repair. */
    private final class LineRepairer extends DefaultDamagerRepairer {
        private final StyledText widget;

        LineRepairer(StyledText widget) {
            super(new RuleBasedScanner());
            this.widget = widget;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion region) {
            int end = region.getOffset() + region.getLength();
            try {
                // Other painters, such as that of the squiggles, ask for parts of lines.
                int from =
                        fDocument.getLineInformationOfOffset(region.getOffset()).getOffset();
                int lastLine = fDocument.getLineOfOffset(end);
                int to = fDocument.getLineOffset(lastLine) + fDocument.getLineLength(lastLine);
                int done = region.getOffset();
                String lines = foreign.getAsBoolean() ? "" : fDocument.get(from, to - from);
                for (Highlight highlight : Highlighter.highlights(lines)) {
                    StyleRange range = Tint.of(highlight).on(widget.getBackground());
                    range.start = Math.max(from + highlight.span().offset(), done);
                    range.length = Math.min(from + highlight.span().end(), end) - range.start;
                    if (range.length > 0) {
                        addPlain(presentation, done, range.start);
                        presentation.addStyleRange(range);
                        done = range.start + range.length;
                    }
                }
                addPlain(presentation, done, end);
            } catch (BadLocationException e) {
                throw new IllegalArgumentException("The region is not in the document", e);
            }
        }

        private static void addPlain(TextPresentation presentation, int start, int end) {
            if (start < end) {
                presentation.addStyleRange(new StyleRange(start, end - start, null, null));
            }
        }
    }
}
