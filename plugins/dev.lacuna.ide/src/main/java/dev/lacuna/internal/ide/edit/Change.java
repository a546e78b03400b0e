package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.core.report.Span;
import java.util.List;

/**
 * Edits to one text, to be made together.
 *
 * @param edits by rising offset in the text before the change. None overlap, and no two insert at one offset.
 * @param stops the places that the user fills in next, as spans of the text after the change, in the order in which Tab
 *     visits them. Each lies in the text of an edit.
 */
public record Change(List<Edit> edits, List<Span> stops) {
    public Change {
        edits = List.copyOf(edits);
        stops = List.copyOf(stops);
    }

    public Change(List<Edit> edits) {
        this(edits, List.of());
    }

    public String applyTo(String text) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            result.append(text, copied, edit.span().offset()).append(edit.text());
            copied = edit.span().end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
