package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ui.fix.QuickAssist;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.SourceViewer;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the Generic Editor's hover and quick assist. Its extension points could only add to its own, which go by
 * markers: each problem and each fix would show twice, and once for the text as it was last saved. A reconciler is the
 * extension that is handed the viewer.
 */
public final class EditorSetUp implements IReconciler {
    private final TextHover hover = new TextHover();

    @Override
    public void install(ITextViewer viewer) {
        // The editor installs its own after this call.
        viewer.getTextWidget().getDisplay().asyncExec(() -> {
            if (viewer instanceof SourceViewer source && source.getQuickAssistAssistant() != null) {
                source.setTextHover(hover, IDocument.DEFAULT_CONTENT_TYPE);
                source.getQuickAssistAssistant().setQuickAssistProcessor(new QuickAssist());
            }
        });
    }

    @Override
    public void uninstall() {
        hover.cancel();
    }

    @Override
    public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
