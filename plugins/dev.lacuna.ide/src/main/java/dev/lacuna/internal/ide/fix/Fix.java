package dev.lacuna.internal.ide.fix;

import java.util.List;

/**
 * A change that only inserts.
 *
 * @param insertions by rising offset, no two at the same one
 * @param caret the offset of the first new {@code ?} in the text after the change
 */
public record Fix(String title, List<Insertion> insertions, int caret) {
    public Fix {
        insertions = List.copyOf(insertions);
    }

    public String applyTo(String text) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Insertion insertion : insertions) {
            result.append(text, copied, insertion.offset()).append(insertion.text());
            copied = insertion.offset();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
