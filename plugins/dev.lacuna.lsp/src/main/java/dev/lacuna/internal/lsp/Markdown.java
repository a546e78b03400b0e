package dev.lacuna.internal.lsp;

import dev.lacuna.internal.ide.hover.Hover;
import java.util.stream.Collectors;

/** Writes a hover as Markdown in which none of its text can act as markup. */
final class Markdown {
    private Markdown() {}

    static String of(Hover hover) {
        return hover.lines().stream()
                .map(line -> line.runs().stream().map(Markdown::of).collect(Collectors.joining()))
                .map(line -> line.isEmpty() ? line : line + "  ")
                .collect(Collectors.joining("\n"))
                .stripTrailing();
    }

    /** Leading spaces would start a code block, and spaces inside the marks of a style would undo it. */
    private static String of(Hover.Run run) {
        String text = run.text().strip();
        if (text.isEmpty()) {
            return run.text();
        }
        int lead = run.text().indexOf(text);
        String styled =
                switch (run.style()) {
                    case PLAIN -> escaped(text);
                    case CODE -> code(text);
                    case STRONG, GOOD, WARNING, ERROR -> "**" + escaped(text) + "**";
                };
        return (lead == 1 ? " " : "\u00a0".repeat(lead)) + styled + run.text().substring(lead + text.length());
    }

    /** Only what could be markup is escaped, since some editors show the backslashes. */
    private static String escaped(String text) {
        return text.replaceAll("[\\\\`*_\\[\\]<&~|$@]|^[-+=#>]|(?<=^\\d{1,9})[.)]|:(?=//)|(?<=www)\\.", "\\\\$0");
    }

    private static String code(String text) {
        String fence = "`";
        while (text.contains(fence)) {
            fence += "`";
        }
        String padding = fence.length() > 1 ? " " : "";
        return fence + padding + text + padding + fence;
    }
}
