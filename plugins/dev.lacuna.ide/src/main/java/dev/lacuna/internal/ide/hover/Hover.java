package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.core.report.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What to show for a place. All of it is plain text: a run says how it looks, and holds no markup.
 *
 * @param span the text that it is about
 */
public record Hover(Span span, List<Line> lines) {
    public Hover {
        lines = List.copyOf(lines);
    }

    /** How a run looks. */
    public enum Style {
        PLAIN,
        /** A term or a declaration, in the editor's font. */
        CODE,
        /** A label. */
        STRONG,
        /** A verdict {@code yes}. */
        GOOD,
        WARNING,
        ERROR
    }

    /** Text in one style, with no line break. */
    public record Run(String text, Style style) {}

    /** One line. An empty one separates paragraphs. */
    public record Line(List<Run> runs) {
        public Line {
            runs = List.copyOf(runs);
        }

        /** A sentence of ours, with its backquoted parts as code if the quotes pair up. */
        public static Line quoted(String sentence) {
            String[] parts = sentence.split("`", -1);
            if (parts.length % 2 == 0 || sentence.contains("``")) {
                return new Line(List.of(new Run(sentence, Style.PLAIN)));
            }
            return new Line(IntStream.range(0, parts.length)
                    .filter(i -> !parts[i].isEmpty())
                    .mapToObj(i -> new Run(parts[i], i % 2 == 0 ? Style.PLAIN : Style.CODE))
                    .toList());
        }

        public String text() {
            return runs.stream().map(Run::text).collect(Collectors.joining());
        }
    }

    /** The lines without their styles. */
    public String text() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n"));
    }
}
