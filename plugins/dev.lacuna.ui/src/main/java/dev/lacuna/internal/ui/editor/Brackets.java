package dev.lacuna.internal.ui.editor;

import dev.lacuna.internal.ui.live.Editors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.ui.texteditor.ITextEditor;

/** Matches brackets, apart from those in comments and between backquotes. */
final class Brackets {
    private static final String PARTITIONING = "dev.lacuna.ui.partitioning";
    private static final String TEXT = "dev.lacuna.ui.text";

    private final DefaultCharacterPairMatcher matcher =
            new DefaultCharacterPairMatcher("()[]".toCharArray(), PARTITIONING, true);

    static void prepare(IDocument document) {
        if (document instanceof IDocumentExtension3 partitioned
                && partitioned.getDocumentPartitioner(PARTITIONING) == null) {
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            Token text = new Token(TEXT);
            scanner.setPredicateRules(new IPredicateRule[] {
                new EndOfLineRule("//", text), new SingleLineRule("`", "`", text, (char) 0, true)
            });
            FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {TEXT});
            partitioner.connect(document);
            partitioned.setDocumentPartitioner(PARTITIONING, partitioner);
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
