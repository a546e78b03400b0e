package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and the protocol's positions, which count lines and UTF-16 code units from 0. */
final class Positions {
    private final Lines lines;
    private final int length;

    Positions(String text) {
        this.lines = new Lines(text);
        this.length = text.length();
    }

    /** A position past the end of its line, or of the text, means that end. */
    int offset(Position position) {
        if (position.getLine() >= lines.line(length)) {
            return length;
        }
        int line = Math.max(0, position.getLine()) + 1;
        return lines.start(line)
                + Math.max(0, Math.min(position.getCharacter(), lines.text(line).length()));
    }

    Span span(Range range) {
        int start = offset(range.getStart());
        int end = offset(range.getEnd());
        return Span.between(Math.min(start, end), Math.max(start, end));
    }

    Position position(int offset) {
        int line = lines.line(offset);
        return new Position(line - 1, offset - lines.start(line));
    }

    Range range(Span span) {
        return new Range(position(span.offset()), position(span.end()));
    }

    List<TextEdit> edits(Change change) {
        return change.edits().stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }
}
