package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the edits of one or more fixes to a file. Of two that overlap, the one that starts first is kept. */
final class Draft {
    private record Piece(Span span, Snippet text) {}

    private final ReadFile file;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<LinkedSpec, SpecDraft> specs = new LinkedHashMap<>();

    Draft(ReadFile file) {
        this.file = file;
    }

    SpecDraft in(LinkedSpec spec) {
        return specs.computeIfAbsent(spec, key -> new SpecDraft(file, spec));
    }

    void insert(int offset, Snippet text) {
        replace(new Span(offset, 0), text);
    }

    void replace(Span span, Snippet text) {
        pieces.add(new Piece(span, text));
    }

    Change finish() {
        specs.values().forEach(spec -> spec.write(this));
        pieces.sort(Comparator.<Piece>comparingInt(piece -> piece.span.offset())
                .thenComparingInt(piece -> piece.span.length()));
        List<Edit> edits = new ArrayList<>();
        List<Span> stops = new ArrayList<>();
        int growth = 0;
        int next = 0;
        while (next < pieces.size()) {
            int start = pieces.get(next).span.offset();
            int end = start;
            List<Snippet> parts = new ArrayList<>();
            for (; next < pieces.size() && pieces.get(next).span.offset() <= end; next++) {
                Piece piece = pieces.get(next);
                // New text whose place has been removed takes the place of what was removed.
                if (piece.span.offset() == end || piece.span.length() == 0) {
                    parts.add(piece.text);
                    end = Math.max(end, piece.span.end());
                }
            }
            Snippet text = Snippet.join("", parts);
            for (Span stop : text.stops()) {
                stops.add(new Span(start + growth + stop.offset(), stop.length()));
            }
            edits.add(new Edit(Span.between(start, end), text.text()));
            growth += text.text().length() - (end - start);
        }
        return new Change(edits, stops);
    }
}
