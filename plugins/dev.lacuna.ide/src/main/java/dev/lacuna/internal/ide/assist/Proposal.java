package dev.lacuna.internal.ide.assist;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.edit.Snippet;
import java.util.List;

/**
 * Something to write at the caret.
 *
 * @param label what the list shows
 * @param detail a profile, a sort or a few words; it may be empty
 * @param replaced the word before the caret, which {@code text} takes the place of
 * @param text its further lines are indented as they are to stand. After its last stop the caret goes to its end.
 */
public record Proposal(String label, Kind kind, String detail, String documentation, Span replaced, Snippet text) {
    /** What is proposed. The list has the kinds in this order. */
    public enum Kind {
        MISSING_CASE,
        VARIABLE,
        CONSTRUCTOR,
        OPERATION,
        SORT,
        SPEC,
        KEYWORD,
        TEMPLATE
    }

    /** The proposal as a change to the text that it was made for. */
    public Change change() {
        return new Change(
                List.of(new Edit(replaced, text.text())),
                text.stops().stream()
                        .map(stop -> new Span(replaced.offset() + stop.offset(), stop.length()))
                        .toList());
    }
}
