package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.hover.Hovers;
import dev.lacuna.internal.ui.build.Analysis;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** The hover for the editor's present text. Eclipse asks for the region on the UI thread, and for the rest off it. */
final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private final AtomicLong cancellations = new AtomicLong();
    private final IInformationControlCreator boxes = HoverBox::following;

    void cancel() {
        cancellations.incrementAndGet();
    }

    /** The word or the character under the pointer. The box closes when the pointer leaves it. */
    @Override
    public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        try {
            int start = offset;
            int end = offset;
            while (end < document.getLength() && Character.isUnicodeIdentifierPart(document.getChar(end))) {
                end++;
            }
            while (end > offset && start > 0 && Character.isUnicodeIdentifierPart(document.getChar(start - 1))) {
                start--;
            }
            return new Region(start, Math.min(Math.max(end, offset + 1), document.getLength()) - start);
        } catch (BadLocationException e) {
            return null;
        }
    }

    @Override
    public @Nullable Hover getHoverInfo2(ITextViewer viewer, IRegion region) {
        IDocument document = viewer.getDocument();
        if (!(document instanceof IDocumentExtension4 stamped)) {
            return null;
        }
        long stamp = stamped.getModificationStamp();
        long cancellationsBefore = cancellations.get();
        BooleanSupplier cancelled =
                () -> stamped.getModificationStamp() != stamp || cancellations.get() != cancellationsBefore;
        try {
            return Analysis.of(Analysis.fileOf(document), document.get(), cancelled)
                    .flatMap(analysis -> Hovers.at(analysis.file(), region.getOffset(), analysis.otherFiles()))
                    .orElse(null);
        } catch (CancellationException e) {
            return null;
        }
    }

    @Override
    @Deprecated
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Hover hover = getHoverInfo2(viewer, region);
        return hover == null ? null : hover.text();
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return boxes;
    }
}
