package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ui.fix.Completion;
import dev.lacuna.internal.ui.fix.QuickAssist;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.navigate.Declarations;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** The services that the viewer asks for. */
final class Configuration extends TextSourceViewerConfiguration {
    private final ITextEditor editor;
    private final LiveFile live;
    private final QuickAssist quickAssist;
    private final TextHover hover;

    Configuration(ITextEditor editor, LiveFile live, QuickAssist quickAssist, IPreferenceStore preferences) {
        super(preferences);
        this.editor = editor;
        this.live = live;
        this.quickAssist = quickAssist;
        this.hover = new TextHover(live);
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return new Colouring(live::isForeign);
    }

    /** The inherited one checks spelling. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return hover;
    }

    @Override
    public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
        IAutoEditStrategy own = new Indentation(fPreferenceStore);
        IAutoEditStrategy plain = new DefaultIndentLineAutoEditStrategy();
        return new IAutoEditStrategy[] {
            (document, command) -> (live.isForeign() ? plain : own).customizeDocumentCommand(document, command)
        };
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector[] others =
                Objects.requireNonNullElse(super.getHyperlinkDetectors(viewer), new IHyperlinkDetector[0]);
        return Stream.concat(Stream.of(new Declarations(live)), Arrays.stream(others))
                .toArray(IHyperlinkDetector[]::new);
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(quickAssist);
        assistant.setInformationControlCreator(DefaultInformationControl::new);
        return assistant;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant(true);
        assistant.setContentAssistProcessor(new Completion(editor, live), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(DefaultInformationControl::new);
        assistant.enableColoredLabels(true);
        return assistant;
    }
}
