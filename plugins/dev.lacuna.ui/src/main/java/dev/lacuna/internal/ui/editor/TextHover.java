package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.preferences.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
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
    /** If the analyses take longer, the hover goes without their verdicts. */
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(3);

    private final IInformationControlCreator boxes = HoverBox::following;
    private final LiveFile live;

    TextHover(LiveFile live) {
        this.live = live;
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
        int offset = region.getOffset();
        BooleanSupplier outdated = live.untilNextEdit();
        try {
            Settings settings = Settings.current();
            Instant enough = Instant.now().plus(LONGEST_WAIT);
            return live.awaitFor(
                            offset,
                            () -> outdated.getAsBoolean() || Instant.now().isAfter(enough))
                    .or(() -> live.awaitRead(outdated))
                    .flatMap(version -> version.shown()
                            .hover(
                                    offset,
                                    path -> version.file()
                                            .asLacuna()
                                            .flatMap(source -> settings.check(source.project(), path, outdated))))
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
