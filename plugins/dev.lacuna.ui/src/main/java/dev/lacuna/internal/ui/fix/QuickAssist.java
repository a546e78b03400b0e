package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.ui.build.Analysis;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Ctrl+1 in the editor. It goes by the present text, saved or not. */
public final class QuickAssist implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        return Offer.at(Analysis.fileOf(document), document::get, context.getOffset()).stream()
                .map(Proposal::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof SimpleMarkerAnnotation marked
                && IDE.getMarkerHelpRegistry().hasResolutions(marked.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    private static final class Proposal implements ICompletionProposal {
        private final Offer offer;
        private boolean applied;

        Proposal(Offer offer) {
            this.offer = offer;
        }

        @Override
        public void apply(IDocument document) {
            applied = offer.applyTo(document);
        }

        /** Selects the first hole, so that typing fills it. */
        @Override
        public @Nullable Point getSelection(IDocument document) {
            return applied ? new Point(offer.caret(), 1) : null;
        }

        @Override
        public String getDisplayString() {
            return offer.fix().title();
        }

        @Override
        public String getAdditionalProposalInfo() {
            return offer.preview();
        }

        @Override
        public Image getImage() {
            return Offer.icon();
        }

        @Override
        public @Nullable IContextInformation getContextInformation() {
            return null;
        }
    }
}
