package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.explain.ProofNode;
import dev.lacuna.internal.core.explain.ProofNode.Citation;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.hover.Hover.Line;
import dev.lacuna.internal.ide.hover.Hover.Run;
import dev.lacuna.internal.ide.hover.Hover.Style;
import dev.lacuna.internal.ide.outline.Status;
import dev.lacuna.internal.model.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays proofs out as rows, in a number that a widget can take. It goes level by level, so what is left out is detail. */
final class ProofRows {
    private static final int MOST_ROWS = 2_000;
    private static final int MOST_PARTS = 200;
    private static final int MOST_RULES = 20;
    private static final int DEEPEST = 60;
    private static final int MOST_OPEN = 40;
    private static final int LONGEST_LINE = 400;

    private final Map<Rule, Span> places;
    private final Deque<Runnable> pending = new ArrayDeque<>();
    private int made;
    private int showing;

    private ProofRows(Map<Rule, Span> places) {
        this.places = places;
    }

    /** The first nodes have the statuses, in their order. */
    static List<ProofRow> of(List<ProofNode> nodes, List<Status> statuses, Map<Rule, Span> places) {
        ProofRows layout = new ProofRows(places);
        List<ProofRow> roots = new ArrayList<>();
        for (int i = 0; i < Math.min(nodes.size(), MOST_PARTS); i++) {
            Status status = i < statuses.size() ? statuses.get(i) : Status.NONE;
            roots.add(layout.step(nodes.get(i), status, 0, true));
        }
        rest(nodes.size() - roots.size()).ifPresent(roots::add);
        while (!layout.pending.isEmpty()) {
            layout.pending.remove().run();
        }
        return List.copyOf(roots);
    }

    private ProofRow step(ProofNode node, Status status, int depth, boolean visible) {
        List<Citation> rules = node.rules().stream().distinct().toList();
        List<Citation> listed = rules.size() > 1 ? rules : List.of();
        int size = Math.min(listed.size(), MOST_RULES) + Math.min(node.parts().size(), MOST_PARTS);
        // A list of rules alone is one click away, which keeps the steps of the argument together.
        boolean open = visible && !node.parts().isEmpty() && showing + size <= MOST_OPEN;
        showing += open ? size : 0;
        List<ProofRow> parts = new ArrayList<>();
        pending.add(() -> fill(parts, listed, node.parts(), depth + 1, open));
        Line words = depth == 0 ? labelled(node.text()) : Line.quoted(node.text());
        return new ProofRow(
                status,
                shortened(words),
                Optional.of(rules)
                        .filter(all -> all.size() == 1)
                        .map(all -> all.get(0).text()),
                rules.stream().flatMap(rule -> place(rule).stream()).findFirst(),
                open,
                Collections.unmodifiableList(parts));
    }

    private void fill(List<ProofRow> parts, List<Citation> rules, List<ProofNode> steps, int depth, boolean visible) {
        int room = depth > DEEPEST ? 0 : Math.max(0, MOST_ROWS - made);
        rules.stream().limit(Math.min(room, MOST_RULES)).forEach(rule -> parts.add(rule(rule)));
        steps.stream()
                .limit(Math.min(room - parts.size(), MOST_PARTS))
                .forEach(step -> parts.add(step(step, Status.NONE, depth, visible)));
        made += parts.size();
        rest(rules.size() + steps.size() - parts.size()).ifPresent(parts::add);
    }

    private ProofRow rule(Citation rule) {
        return leaf(new Line(List.of(new Run(rule.text(), Style.CODE))), place(rule));
    }

    private static Optional<ProofRow> rest(int count) {
        return count == 0
                ? Optional.empty()
                : Optional.of(leaf(Line.quoted("… and " + count + " more"), Optional.empty()));
    }

    private static ProofRow leaf(Line words, Optional<Span> link) {
        return new ProofRow(Status.NONE, shortened(words), Optional.empty(), link, false, List.of());
    }

    private Optional<Span> place(Citation rule) {
        return Optional.ofNullable(places.get(rule.rule()));
    }

    /** A verdict starts with the name of its property. */
    private static Line labelled(String text) {
        int end = text.indexOf(':') + 1;
        List<Run> runs = new ArrayList<>(List.of(new Run(text.substring(0, end), Style.STRONG)));
        runs.addAll(Line.quoted(text.substring(end)).runs());
        return new Line(runs);
    }

    private static Line shortened(Line line) {
        List<Run> runs = new ArrayList<>();
        int left = LONGEST_LINE;
        for (Run run : line.runs()) {
            String text = run.text();
            int length = text.codePointCount(0, text.length());
            if (length > left) {
                runs.add(new Run(text.substring(0, text.offsetByCodePoints(0, left)) + "…", run.style()));
                break;
            }
            runs.add(run);
            left -= length;
        }
        return new Line(runs);
    }
}
