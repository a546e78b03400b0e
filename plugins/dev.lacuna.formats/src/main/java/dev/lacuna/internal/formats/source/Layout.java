package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.report.Lines;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Places new lines in a text, with its own line ends and indentation. */
public final class Layout {
    private final String text;
    private final Lines lines;
    private final String lineEnd;

    public Layout(String text) {
        this.text = text;
        lines = new Lines(text);
        lineEnd = text.contains("\r\n") ? "\r\n" : text.contains("\r") && !text.contains("\n") ? "\r" : "\n";
    }

    /** The blanks that the line of this offset starts with. */
    public String indentation(int offset) {
        String line = lines.text(lines.line(offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Lines after the offset: at the end of its line if at most a comment follows there, and otherwise at once. */
    public Stubs.Insertion after(int offset, Predicate<String> isComment, String indentation, List<String> added) {
        int line = lines.line(offset);
        int end = Math.max(offset, lines.start(line) + lines.text(line).length());
        String rest = text.substring(offset, end).strip();
        return new Stubs.Insertion(
                rest.isEmpty() || isComment.test(rest) ? end : offset,
                added.stream().map(each -> lineEnd + indentation + each).collect(Collectors.joining()));
    }

    /** Lines before what stands at the offset. */
    public Stubs.Insertion before(int offset, List<String> added) {
        int start = lines.start(lines.line(offset));
        boolean first = text.substring(start, offset).isBlank();
        return new Stubs.Insertion(
                first ? start : offset, (first ? "" : lineEnd) + String.join(lineEnd, added) + lineEnd);
    }
}
