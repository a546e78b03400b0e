package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ui.live.Editors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.ui.texteditor.ITextEditor;

/** Matches brackets, apart from those in comments and between backquotes. */
final class Brackets {
    private static final String PARTITIONING = "dev.lacuna.ui.partitioning";

    private final DefaultCharacterPairMatcher matcher =
            new DefaultCharacterPairMatcher("()[]".toCharArray(), PARTITIONING, true);

    static void prepare(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned
                && partitioned.getDocumentPartitioner(PARTITIONING) == null) {
            partitioned.setDocumentPartitioner(PARTITIONING, new LinePartitions(document));
        }
    }

    ICharacterPairMatcher matcher() {
        return matcher;
    }

    /** Puts the caret after the partner of the bracket that it is at. */
    void jump(ITextEditor editor) {
        IRegion pair = matcher.match(
                Editors.viewerOf(editor).getDocument(),
                Editors.selectionIn(editor).offset());
        if (pair == null) {
            Editors.refuse(editor, "The caret is not at a bracket that has a partner.");
        } else {
            editor.selectAndReveal(
                    pair.getOffset() + (matcher.getAnchor() == ICharacterPairMatcher.RIGHT ? 1 : pair.getLength()), 0);
        }
    }
}
