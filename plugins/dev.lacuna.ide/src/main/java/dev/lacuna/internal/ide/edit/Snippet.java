package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.core.report.Span;
import java.util.ArrayList;
import java.util.List;

/** Text with tab stops, which are spans of it in rising order. */
public record Snippet(String text, List<Span> stops) {
    public Snippet {
        stops = List.copyOf(stops);
    }

    public static Snippet of(String text) {
        return new Snippet(text, List.of());
    }

    /** Text that is one stop. */
    public static Snippet stop(String text) {
        return new Snippet(text, List.of(new Span(0, text.length())));
    }

    public static Snippet join(String separator, List<Snippet> parts) {
        StringBuilder text = new StringBuilder();
        List<Span> stops = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            text.append(i == 0 ? "" : separator);
            parts.get(i).stops.forEach(stop -> stops.add(new Span(text.length() + stop.offset(), stop.length())));
            text.append(parts.get(i).text);
        }
        return new Snippet(text.toString(), stops);
    }

    public Snippet then(Snippet next) {
        return join("", List.of(this, next));
    }

    public Snippet then(String next) {
        return then(of(next));
    }
}
