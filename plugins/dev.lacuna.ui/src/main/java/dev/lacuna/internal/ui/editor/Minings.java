package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.outline.Mining;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Version;
import dev.lacuna.internal.ui.style.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Shows the result of each query at the end of its line. */
final class Minings extends AbstractCodeMiningProvider {
    private final LiveFile live;

    private Minings(LiveFile live) {
        this.live = live;
    }

    static void installOn(SourceViewer viewer, LiveFile live) {
        viewer.setCodeMiningProviders(new ICodeMiningProvider[] {new Minings(live)});
        live.addListener(version -> {
            if (version.phase() != Version.Phase.READ) {
                viewer.updateCodeMinings();
            }
        });
    }

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        List<ICodeMining> results = new ArrayList<>();
        IDocument document = viewer.getDocument();
        try {
            for (Mining mining : live.current().map(Version::minings).orElse(List.of())) {
                results.add(new Result(document, mining, this));
            }
            return CompletableFuture.completedFuture(results);
        } catch (BadLocationException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private static final class Result extends LineEndCodeMining {
        private final Palette colour;

        Result(IDocument document, Mining mining, ICodeMiningProvider provider) throws BadLocationException {
            super(document, document.getLineOfOffset(mining.span().end()), provider);
            setLabel("  " + mining.text());
            colour = Palette.of(mining.status());
        }

        /** Keeps the caret at the end of the text, before the result. */
        @Override
        public boolean isAfterPosition() {
            return true;
        }

        @Override
        public Point draw(GC canvas, StyledText widget, Color usual, int x, int y) {
            canvas.setForeground(colour.on(widget.getBackground()));
            return super.draw(canvas, widget, usual, x, y);
        }
    }
}
