package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ide.edit.Formatter;
import dev.lacuna.internal.ide.edit.ToggleComment;
import dev.lacuna.internal.ui.fix.QuickAssist;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Waiting;
import dev.lacuna.internal.ui.navigate.Declarations;
import dev.lacuna.internal.ui.navigate.FreeWizard;
import dev.lacuna.internal.ui.navigate.References;
import dev.lacuna.internal.ui.navigate.RenameWizard;
import dev.lacuna.internal.ui.outline.OutlinePage;
import dev.lacuna.internal.ui.outline.QuickOutline;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The editor of specifications. It only connects the parts; what they show comes from its {@link LiveFile}. */
public final class LacunaEditor extends TextEditor {
    private static final String MATCH_BRACKETS = "matchingBrackets";
    private static final String BRACKET_COLOUR = "matchingBracketsColor";

    private final LiveFile live = new LiveFile();
    private final Brackets brackets = new Brackets();
    private final QuickAssist quickAssist = new QuickAssist(this);

    public LacunaEditor() {
        PreferenceStore own = new PreferenceStore();
        own.setDefault(MATCH_BRACKETS, true);
        own.setDefault(BRACKET_COLOUR, "140,140,140");
        setPreferenceStore(new ChainedPreferenceStore(new IPreferenceStore[] {own, EditorsUI.getPreferenceStore()}));
        setSourceViewerConfiguration(new Configuration(this, live, quickAssist, getPreferenceStore()));
        setDocumentProvider(new Documents());
        setEditorContextMenuId("dev.lacuna.ui.editor.context");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"dev.lacuna.ui.editing"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        IDocument document = input == null ? null : getDocumentProvider().getDocument(input);
        if (document == null) {
            live.disconnect();
        } else {
            Brackets.prepare(document);
            live.connect(input, document);
        }
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        SourceViewerDecorationSupport decorations = getSourceViewerDecorationSupport(viewer);
        decorations.setCharacterPairMatcher(brackets.matcher());
        decorations.setMatchingCharacterPainterPreferenceKeys(MATCH_BRACKETS, BRACKET_COLOUR);
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors()).install();
        viewer.enableProjection();
        live.addListener(new ProblemAnnotations(viewer)::show);
        live.addListener(SemanticColours.installOn(viewer)::show);
        live.addListener(new Folding(viewer)::show);
        Occurrences.installOn(viewer, live);
        Minings.installOn(viewer, live);
        // Another editor, or another program, may have changed an imported file meanwhile.
        viewer.getTextWidget().addListener(SWT.FocusIn, event -> live.refresh());
    }

    @Override
    protected void installCodeMiningProviders() {
        // Lacuna's own is installed with the viewer, and would be replaced here.
    }

    @Override
    protected void createActions() {
        super.createActions();
        handleInLacuna("openDeclaration", () -> Declarations.open(this));
        handleInLacuna("findReferences", () -> References.find(this));
        handleInLacuna("rename", () -> RenameWizard.open(this));
        handleInLacuna("freeConstructors", () -> FreeWizard.open(this));
        handle("quickOutline", () -> QuickOutline.open(this));
        handle("matchingBracket", () -> brackets.jump(this));
        handleInLacuna("toggleComment", () -> {
            String text = getSourceViewer().getDocument().get();
            Edits.apply(this, text, ToggleComment.of(text, Editors.selectionIn(this)));
        });
        handleInLacuna("format", this::format);
    }

    private void handleInLacuna(String command, Runnable work) {
        handle(command, () -> {
            if (live.isForeign()) {
                Editors.refuse(this, "This works in .lac files only.");
            } else {
                work.run();
            }
        });
    }

    private void handle(String command, Runnable work) {
        getSite().getService(IHandlerService.class).activateHandler("dev.lacuna.ui." + command, new AbstractHandler() {
            @Override
            public @Nullable Object execute(ExecutionEvent event) {
                work.run();
                return null;
            }
        });
    }

    private void format() {
        String unit = Indentation.unit(getPreferenceStore());
        Waiting.untilRead(live)
                .ifPresent(source -> Waiting.on(
                                "Formatting", cancelled -> Optional.of(Formatter.format(source.read(), unit)))
                        .ifPresent(change -> Edits.apply(this, source.text(), change)));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == LiveFile.class) {
            return type.cast(live);
        }
        return type == IContentOutlinePage.class ? type.cast(new OutlinePage(this)) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        live.dispose();
        super.dispose();
    }
}
