package dev.lacuna.internal.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TypedRegion;

/**
 * Tells comments and backquoted names from the rest. Neither goes past the end of its line, so nothing is stored, where Eclipse's own
 * partitioner would read on to the next comment after every key.
 */
final class LinePartitions implements IDocumentPartitioner {
    private static final String TEXT = "dev.lacuna.ui.text";
    private static final Pattern TEXTS = Pattern.compile("//.*|`[^`]*`?", Pattern.DOTALL);

    private final IDocument document;

    LinePartitions(IDocument document) {
        this.document = document;
    }

    @Override
    public ITypedRegion getPartition(int offset) {
        try {
            IRegion line = document.getLineInformationOfOffset(offset);
            Matcher text = TEXTS.matcher(document.get(line.getOffset(), line.getLength()));
            int start = line.getOffset();
            while (text.find()) {
                if (offset < line.getOffset() + text.start()) {
                    return new TypedRegion(
                            start, line.getOffset() + text.start() - start, IDocument.DEFAULT_CONTENT_TYPE);
                } else if (offset < line.getOffset() + text.end()) {
                    return new TypedRegion(line.getOffset() + text.start(), text.end() - text.start(), TEXT);
                }
                start = line.getOffset() + text.end();
            }
            return new TypedRegion(
                    start,
                    line.getOffset() + document.getLineLength(document.getLineOfOffset(offset)) - start,
                    IDocument.DEFAULT_CONTENT_TYPE);
        } catch (BadLocationException outside) {
            return new TypedRegion(offset, 0, IDocument.DEFAULT_CONTENT_TYPE);
        }
    }

    @Override
    public ITypedRegion[] computePartitioning(int offset, int length) {
        List<ITypedRegion> parts = new ArrayList<>();
        for (int start = offset; parts.isEmpty() || start < offset + length; ) {
            ITypedRegion part = getPartition(start);
            int end = Math.min(offset + length, Math.max(start + 1, part.getOffset() + part.getLength()));
            parts.add(new TypedRegion(start, end - start, part.getType()));
            start = end;
        }
        return parts.toArray(ITypedRegion[]::new);
    }

    @Override
    public String getContentType(int offset) {
        return getPartition(offset).getType();
    }

    @Override
    public String[] getLegalContentTypes() {
        return new String[] {TEXT};
    }

    @Override
    public void connect(IDocument connected) {}

    @Override
    public void disconnect() {}

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public boolean documentChanged(DocumentEvent event) {
        return false;
    }
}
