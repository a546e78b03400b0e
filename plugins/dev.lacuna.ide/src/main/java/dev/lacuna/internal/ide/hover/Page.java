package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.ide.hover.Hover.Line;
import dev.lacuna.internal.ide.hover.Hover.Run;
import dev.lacuna.internal.ide.hover.Hover.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Collects the lines of a hover, and keeps them to a size that fits a screen. */
final class Page {
    private static final int LONGEST_RUN = 400;
    private static final int MOST_LISTED = 10;
    private static final int LAST_NOTES = 3;
    private static final int MOST_DOCUMENTATION_LINES = 20;
    private static final String INDENT = "  ";

    private final List<Line> lines = new ArrayList<>();
    private boolean paragraphPending;

    List<Line> lines() {
        return lines;
    }

    /** The next line, if there is one, starts a paragraph. */
    void paragraph() {
        paragraphPending = !lines.isEmpty();
    }

    void line(Run... runs) {
        line(Arrays.asList(runs));
    }

    private void line(List<Run> runs) {
        if (paragraphPending) {
            lines.add(new Line(List.of()));
            paragraphPending = false;
        }
        lines.add(new Line(runs));
    }

    static Run run(String text, Style style) {
        boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_RUN;
        return new Run(tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_RUN)) + "…" : text, style);
    }

    static Run label(String text) {
        return run(text + ": ", Style.STRONG);
    }

    /** A sentence of ours after a lead, with its backquoted parts as code if the quotes pair up plainly. */
    void sentence(List<Run> lead, String text) {
        List<Run> runs = new ArrayList<>(lead);
        String[] parts = text.split("`", -1);
        if (parts.length % 2 == 0 || text.contains("``") || text.contains("(`") || text.contains("`(")) {
            runs.add(run(text, Style.PLAIN));
        } else {
            for (int i = 0; i < parts.length; i++) {
                if (!parts[i].isEmpty()) {
                    runs.add(run(parts[i], i % 2 == 0 ? Style.PLAIN : Style.CODE));
                }
            }
        }
        line(runs);
    }

    void documentation(String text) {
        List<String> all = text.lines().toList();
        all.stream().limit(MOST_DOCUMENTATION_LINES).forEach(line -> line(run(line, Style.PLAIN)));
        if (all.size() > MOST_DOCUMENTATION_LINES) {
            line(run("…", Style.PLAIN));
        }
    }

    void verdict(String name, Verdict<Witness> verdict) {
        Run word = run(verdict.word(), verdict.isProved() ? Style.GOOD : Style.WARNING);
        sentence(
                List.of(label(name), word),
                verdict.whyUnknown().map(reason -> ", since " + reason).orElse(""));
    }

    void counterexample(Witness witness) {
        if (!witness.text().isEmpty()) {
            line(label("Counterexample"), run(witness.text(), Style.CODE));
        }
        // The end of a trace says where the call gets stuck, so a long one loses its middle.
        List<String> notes = witness.notes();
        List<String> shown = notes.size() <= MOST_LISTED
                ? notes
                : Stream.of(
                                notes.subList(0, MOST_LISTED - LAST_NOTES - 1),
                                List.of("…"),
                                notes.subList(notes.size() - LAST_NOTES, notes.size()))
                        .flatMap(List::stream)
                        .toList();
        list(shown, Style.PLAIN, false);
    }

    /** An indented list, cut short if it is long. */
    void list(List<String> items, Style style, boolean incomplete) {
        items.stream().limit(MOST_LISTED).forEach(item -> line(run(INDENT + item, style)));
        int hidden = items.size() - MOST_LISTED;
        if (hidden > 0) {
            line(run(INDENT + "… and " + (incomplete ? "over " : "") + hidden + " more", Style.PLAIN));
        } else if (incomplete) {
            line(run(INDENT + "… and more", Style.PLAIN));
        }
    }
}
