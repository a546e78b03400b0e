package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.core.explain.Reasons;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.ide.hover.Hover.Line;
import dev.lacuna.internal.ide.hover.Hover.Run;
import dev.lacuna.internal.ide.hover.Hover.Style;
import dev.lacuna.internal.kernel.Theorem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Collects the lines of a hover, and keeps them to a size that fits a screen. */
final class Page {
    private static final int LONGEST_RUN = 400;
    private static final int MOST_LISTED = 10;
    private static final int LAST_NOTES = 3;
    private static final int MOST_DOCUMENTATION_LINES = 20;
    private static final String INDENT = "  ";

    private final List<Line> lines = new ArrayList<>();
    private final List<Theorem> theorems = new ArrayList<>();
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

    /** A message after a lead. A backquote beside a parenthesis may be a name's own, and then all are left as they are. */
    void sentence(List<Run> lead, String text) {
        if (text.contains("(`") || text.contains("`(")) {
            line(lead, List.of(new Run(text, Style.PLAIN)));
        } else {
            reason(lead, text);
        }
    }

    /** Words about a proof after a lead. Their backquotes all mark code. */
    void reason(List<Run> lead, String text) {
        line(lead, Line.quoted(text).runs());
    }

    private void line(List<Run> lead, List<Run> rest) {
        line(Stream.concat(lead.stream(), rest.stream().map(part -> run(part.text(), part.style())))
                .toList());
    }

    void documentation(String text) {
        List<String> all = text.lines().toList();
        all.stream().limit(MOST_DOCUMENTATION_LINES).forEach(line -> line(run(line, Style.PLAIN)));
        if (all.size() > MOST_DOCUMENTATION_LINES) {
            line(run("…", Style.PLAIN));
        }
    }

    void verdict(String name, Verdict<Witness> verdict) {
        verdict(name, verdict, verdict.theorem());
    }

    /** The theorem is the one that proves the verdict, which for a query may be {@code no}. */
    void verdict(String name, Verdict<Witness> verdict, Optional<Theorem> theorem) {
        List<Run> lead = List.of(label(name), run(verdict.word(), verdict.isProved() ? Style.GOOD : Style.WARNING));
        if (theorem.isPresent()) {
            String reason = Reasons.of(theorem.get());
            theorems.add(theorem.get());
            reason(
                    lead,
                    (theorem.get().trusted().isEmpty() ? "" : " (trusted)")
                            + (reason.startsWith("by ") ? ", " : ", since ")
                            + reason);
        } else {
            sentence(
                    lead,
                    verdict.whyUnknown().map(reason -> ", since " + reason).orElse(""));
        }
    }

    /** Names, once for the whole hover, what its trusted verdicts rest on. */
    void trustedProcedures() {
        List<String> procedures = Reasons.trustedBesides(theorems);
        if (!procedures.isEmpty()) {
            paragraph();
            line(label("Trusted"), run(String.join("; ", procedures), Style.PLAIN));
        }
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
