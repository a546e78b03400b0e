package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.core.report.Span;
import java.util.ArrayList;
import java.util.List;

/** Comments lines out, or back in if all of them are comments. */
public final class ToggleComment {
    private static final String SLASHES = "//";

    private ToggleComment() {}

    /** For the lines that the selection has a character of, or the caret's line. Blank lines stay as they are. */
    public static Change of(String text, Span selection) {
        List<Integer> starts = new ArrayList<>();
        int line = TextLines.start(text, selection.offset());
        do {
            if (!text.substring(line, TextLines.end(text, line)).isBlank()) {
                starts.add(line);
            }
            line = TextLines.next(text, line);
        } while (line < selection.end());
        List<Integer> firsts = starts.stream()
                .map(start -> start + TextLines.indentation(text, start).length())
                .toList();
        if (firsts.stream().allMatch(first -> text.startsWith(SLASHES, first))) {
            return new Change(firsts.stream()
                    .map(first -> new Edit(new Span(first, text.startsWith(SLASHES + " ", first) ? 3 : 2), ""))
                    .toList());
        }
        int column = starts.stream()
                .mapToInt(start -> TextLines.indentation(text, start).length())
                .min()
                .orElse(0);
        return new Change(starts.stream()
                .map(start -> Edit.insert(start + column, SLASHES + " "))
                .toList());
    }
}
