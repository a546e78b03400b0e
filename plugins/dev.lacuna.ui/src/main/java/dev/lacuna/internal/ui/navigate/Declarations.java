package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.navigate.Navigation;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Waiting;
import java.util.Optional;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** F3 and Ctrl+click. */
public final class Declarations implements IHyperlinkDetector {
    private final LiveFile live;

    public Declarations(LiveFile live) {
        this.live = live;
    }

    public static void open(ITextEditor editor) {
        LiveFile live = Editors.liveFileOf(editor);
        Waiting.untilRead(live)
                .ifPresent(source -> linkAt(
                                live, source, Editors.selectionIn(editor).offset())
                        .ifPresentOrElse(
                                IHyperlink::open,
                                () -> Editors.refuse(editor, "There is no declared name at the caret.")));
    }

    /** Asked at each move of the pointer, so it does not wait for a text that has not been read yet. */
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return live.current()
                .flatMap(version -> version.file().asLacuna())
                .flatMap(source -> linkAt(live, source, region.getOffset()))
                .map(link -> new IHyperlink[] {link})
                .orElse(null);
    }

    private static Optional<IHyperlink> linkAt(LiveFile live, LacunaFile source, int offset) {
        return source.read()
                .occurrenceAt(offset)
                .flatMap(name -> Navigation.definition(source.read(), offset)
                        .map(target -> new Link(
                                name.span(), live.origin().inputOf(target.path(), source.project()), target.span())));
    }

    private record Link(Span name, IEditorInput file, Span declaration) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.offset(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Editors.show(file, declaration);
        }
    }
}
