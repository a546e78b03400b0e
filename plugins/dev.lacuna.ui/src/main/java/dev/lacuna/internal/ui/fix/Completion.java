package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.assist.ContentAssist;
import dev.lacuna.internal.ide.assist.Proposal;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.preferences.Settings;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Ctrl+Space. Eclipse asks off the UI thread. */
public final class Completion implements IContentAssistProcessor {
    private final ITextEditor editor;
    private final LiveFile live;

    public Completion(ITextEditor editor, LiveFile live) {
        this.editor = editor;
        this.live = live;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        try {
            return live
                    .awaitRead(() -> false)
                    .flatMap(read -> read.file().asLacuna())
                    .filter(source -> offset <= source.text().length())
                    .stream()
                    .flatMap(source -> ContentAssist.at(
                            source.project(),
                            source.read(),
                            offset,
                            Settings.current().budget(live.untilNextEdit()))
                            .stream())
                    .map(proposal -> new Choice(editor, proposal))
                    .toArray(ICompletionProposal[]::new);
        } catch (CancellationException typedOn) {
            return new ICompletionProposal[0];
        }
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    private record Choice(ITextEditor editor, Proposal proposal)
            implements SelectingProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
        @Override
        public void apply(IDocument document) {
            Edits.insert(editor, proposal.replaced(), proposal.text());
        }

        /** The word may have grown since the list was made. */
        @Override
        public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
            Edits.insert(editor, Span.between(proposal.replaced().offset(), caret), proposal.text());
        }

        @Override
        public boolean validate(IDocument document, int caret, DocumentEvent event) {
            int start = proposal.replaced().offset();
            try {
                String word = document.get(start, caret - start);
                return caret == proposal.replaced().end()
                        || Stream.of(proposal.label(), proposal.text().text())
                                .anyMatch(text -> text.regionMatches(true, 0, word, 0, word.length()));
            } catch (BadLocationException leftTheWord) {
                return false;
            }
        }

        @Override
        public void selected(ITextViewer viewer, boolean smartToggle) {}

        @Override
        public void unselected(ITextViewer viewer) {}

        @Override
        public StyledString getStyledDisplayString() {
            return Labels.detailed(
                    proposal.label(),
                    detail(),
                    Editors.viewerOf(editor).getTextWidget().getBackground());
        }

        @Override
        public String getDisplayString() {
            return (proposal.label() + " " + detail()).strip();
        }

        private String detail() {
            return proposal.detail().isEmpty() ? "" : " " + proposal.detail();
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            String info =
                    proposal.kind() == Proposal.Kind.TEMPLATE ? proposal.text().text() : proposal.documentation();
            return info.isEmpty() ? null : info;
        }

        @Override
        public Image getImage() {
            Icon icon =
                    switch (proposal.kind()) {
                        case MISSING_CASE -> Icon.ADD;
                        case VARIABLE -> Icon.VARIABLE;
                        case CONSTRUCTOR -> Icon.CONSTRUCTOR;
                        case OPERATION -> Icon.OPERATION;
                        case SORT -> Icon.SORT;
                        case SPEC -> Icon.SPEC;
                        case KEYWORD -> Icon.KEYWORD;
                        case TEMPLATE -> Icon.TEMPLATE;
                    };
            return icon.image();
        }
    }
}
