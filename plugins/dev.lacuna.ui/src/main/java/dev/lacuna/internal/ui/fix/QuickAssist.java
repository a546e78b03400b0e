package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Waiting;
import dev.lacuna.internal.ui.style.Labels;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Ctrl+1 in the editor. It goes by the present text, saved or not. */
public final class QuickAssist implements IQuickAssistProcessor {
    private final ITextEditor editor;

    public QuickAssist(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        LiveFile live = Editors.liveFileOf(editor);
        int offset = context.getOffset();
        return Waiting.on(
                        "Looking for fixes",
                        cancelled -> live.awaitFor(offset, cancelled)
                                .map(version -> version.file().fixesAt(offset).stream()
                                        .map(fix -> new Choice(editor, new Offer(fix, version.text())))
                                        .toArray(ICompletionProposal[]::new)))
                .orElse(new ICompletionProposal[0]);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private record Choice(ITextEditor editor, Offer offer) implements SelectingProposal, ICompletionProposalExtension5 {
        @Override
        public void apply(IDocument document) {
            Edits.apply(editor, offer.text(), offer.fix().change());
        }

        @Override
        public String getDisplayString() {
            return Labels.shorten(offer.fix().title());
        }

        @Override
        public String getAdditionalProposalInfo() {
            return offer.preview();
        }

        /** Eclipse prefers this one, and calls it off the UI thread. */
        @Override
        public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
            return offer.preview();
        }

        @Override
        public Image getImage() {
            return offer.icon();
        }
    }
}
