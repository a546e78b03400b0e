package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ui.live.Version;
import dev.lacuna.internal.ui.style.Palette;
import dev.lacuna.internal.ui.style.Tint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextPresentationListener;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;

/** Shows the colours that come from reading the text. Between two readings the colours move with the text. */
final class SemanticColours implements ITextPresentationListener, IDocumentListener, ITextInputListener {
    /** Merging styles takes quadratic time, so a long stretch is painted so many characters at a time. */
    private static final int SLICE = 8_000;

    private final SourceViewer viewer;
    private List<Tint> colours = List.of();
    private Optional<Span> pending = Optional.empty();
    private boolean slicing;

    private SemanticColours(SourceViewer viewer) {
        this.viewer = viewer;
    }

    static SemanticColours installOn(SourceViewer viewer) {
        SemanticColours colours = new SemanticColours(viewer);
        viewer.addTextPresentationListener(colours);
        viewer.addTextInputListener(colours);
        colours.inputDocumentChanged(null, viewer.getDocument());
        return colours;
    }

    /** Repaints from the first difference to the last. */
    void show(Version version) {
        List<Tint> old = colours;
        colours = version.colours();
        int common = Math.min(old.size(), colours.size());
        int head = 0;
        while (head < common && old.get(head).equals(colours.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < common && old.get(old.size() - 1 - tail).equals(colours.get(colours.size() - 1 - tail))) {
            tail++;
        }
        if (head < Math.max(old.size(), colours.size())) {
            int start = head == 0 ? 0 : colours.get(head - 1).span().end();
            int end = tail == 0
                    ? version.text().length()
                    : colours.get(colours.size() - tail).span().offset();
            repaint(start, end);
        }
    }

    private void repaint(int start, int end) {
        boolean idle = pending.isEmpty();
        pending =
                Optional.of(pending.map(span -> Span.between(Math.min(span.offset(), start), Math.max(span.end(), end)))
                        .orElse(Span.between(start, end)));
        if (idle) {
            viewer.getTextWidget().getDisplay().asyncExec(this::repaintSlice);
        }
    }

    private void repaintSlice() {
        Span span = pending.orElseThrow();
        pending = Optional.empty();
        if (viewer.getTextWidget() == null || viewer.getDocument() == null) {
            return;
        }
        int end = Math.min(span.end(), viewer.getDocument().getLength());
        int sliceEnd = Math.min(end, span.offset() + SLICE);
        if (span.offset() < sliceEnd) {
            slicing = true;
            try {
                viewer.invalidateTextPresentation(span.offset(), sliceEnd - span.offset());
            } finally {
                slicing = false;
            }
        }
        if (sliceEnd < end) {
            pending = Optional.of(Span.between(sliceEnd, end));
            // A timer lets key presses and painting in between, where asyncExec would not.
            viewer.getTextWidget().getDisplay().timerExec(1, this::repaintSlice);
        }
    }

    @Override
    public void applyTextPresentation(TextPresentation presentation) {
        IRegion extent = presentation.getExtent();
        if (!slicing && extent.getLength() > SLICE) {
            repaint(extent.getOffset(), extent.getOffset() + extent.getLength());
            return;
        }
        Color background = viewer.getTextWidget().getBackground();
        int found = Collections.binarySearch(
                colours,
                new Tint(new Span(extent.getOffset(), 0), Palette.COMMENT, 0),
                Comparator.comparingInt(colour -> colour.span().end()));
        StyleRange[] styles = colours.subList(found < 0 ? -found - 1 : found + 1, colours.size()).stream()
                .takeWhile(colour -> colour.span().offset() < extent.getOffset() + extent.getLength())
                .map(colour -> colour.on(background))
                .toArray(StyleRange[]::new);
        presentation.mergeStyleRanges(styles);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        int growth = Objects.requireNonNullElse(event.getText(), "").length() - event.getLength();
        List<Tint> moved = new ArrayList<>(colours.size());
        for (Tint colour : colours) {
            Span span = colour.span();
            if (span.end() <= event.getOffset()) {
                moved.add(colour);
            } else if (span.offset() >= event.getOffset() + event.getLength()) {
                moved.add(colour.at(new Span(span.offset() + growth, span.length())));
            } else if (colour.colour() == Palette.COMMENT
                    && span.offset() < event.getOffset()
                    && event.getOffset() + event.getLength() <= span.end()) {
                moved.add(colour.at(new Span(span.offset(), span.length() + growth)));
            }
        }
        colours = moved;
        pending = pending.map(
                span -> Span.between(Math.min(span.offset(), event.getOffset()), span.end() + Math.max(0, growth)));
    }

    @Override
    public void documentChanged(DocumentEvent event) {}

    @Override
    public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
        colours = List.of();
        if (old != null) {
            old.removeDocumentListener(this);
        }
    }

    @Override
    public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
        if (next != null) {
            next.addDocumentListener(this);
        }
    }
}
