package dev.lacuna.internal.cli;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Results as a compiler shows them: the place, the message, the source line, and at the end a summary. */
final class TextOutput implements Output {
    private static final int WIDEST_EXCERPT = 120;
    private static final int LONGEST_MESSAGE = 2_000;
    private static final String BOLD = "1";
    private static final String FAINT = "2";

    private final PrintWriter out;
    private final boolean colour;
    private final Map<Severity, Integer> problems = new EnumMap<>(Severity.class);
    private int files;
    private int operations;
    private int covered;

    TextOutput(PrintWriter out, boolean colour) {
        this.out = out;
        this.colour = colour;
    }

    @Override
    public void add(Result result) {
        Lines lines = new Lines(result.text());
        List<Map.Entry<Span, Runnable>> entries = new ArrayList<>();
        for (Problem problem : result.report().problems()) {
            problems.merge(problem.severity(), 1, Integer::sum);
            entries.add(Map.entry(problem.span(), () -> problem(result.path(), lines, problem)));
        }
        for (SpecReport spec : result.report().specs()) {
            operations += spec.operations().size();
            covered += (int) spec.operations().stream()
                    .filter(operation -> operation.covered().isProved())
                    .count();
            for (QueryReport query : spec.queries()) {
                query.answer()
                        .or(() ->
                                Optional.of("yes").filter(word -> query.result().isProved()))
                        .ifPresent(answer -> entries.add(
                                Map.entry(query.span(), () -> answer(result.path(), lines, query, answer))));
            }
        }
        entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().offset()))
                .forEachOrdered(entry -> entry.getValue().run());
        files++;
        out.flush();
    }

    private void answer(Path path, Lines lines, QueryReport query, String answer) {
        out.println(place(path, lines, query.span()) + " "
                + styled("1;32", query.kind().name().toLowerCase(Locale.ROOT) + ":") + " " + printable(answer));
        query.notes().forEach(note -> out.println(styled(FAINT, "   =") + " " + shortened(note)));
    }

    /** Shows the errors alone, for a command whose output is something else. */
    Status errors(Path path, String text, FileReport report) {
        List<Problem> errors = report.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
        Lines lines = new Lines(text);
        errors.forEach(error -> problem(path, lines, error));
        return Status.of(errors);
    }

    private void problem(Path path, Lines lines, Problem problem) {
        String style =
                switch (problem.severity()) {
                    case ERROR -> "1;31";
                    case WARNING -> "1;33";
                    case INFORMATION -> "1;36";
                };
        out.println(place(path, lines, problem.span()) + " "
                + styled(style, problem.severity().id() + ":") + " " + shortened(problem.message()) + " "
                + styled(FAINT, "[" + problem.code().id() + "]"));
        int number = lines.line(problem.span().offset());
        String line = lines.text(number);
        String gutter = " ".repeat(String.valueOf(number).length() + 2);
        if (!line.isBlank()) {
            int start = Math.min(line.length(), problem.span().offset() - lines.start(number));
            int from = start < WIDEST_EXCERPT - 20 ? 0 : start - 40;
            int to = Math.min(line.length(), from + WIDEST_EXCERPT);
            String before = (from > 0 ? "..." : "") + line.substring(from, start);
            String marked =
                    line.substring(start, Math.min(to, start + problem.span().length()));
            out.println(styled(FAINT, " " + number + " |") + " " + printable(before + line.substring(start, to))
                    + (to < line.length() ? "..." : ""));
            out.println(styled(FAINT, gutter + "|") + " " + " ".repeat(width(before))
                    + styled(style, "^".repeat(Math.max(1, width(marked)))));
        }
        problem.notes().forEach(note -> out.println(styled(FAINT, gutter + "=") + " " + shortened(note)));
    }

    private String place(Path path, Lines lines, Span span) {
        return styled(BOLD, path + ":" + lines.line(span.offset()) + ":" + lines.column(span.offset()) + ":");
    }

    @Override
    public void finish() {
        out.println(styled(
                BOLD,
                count(files, "file") + ": " + covered + " of " + count(operations, "operation") + " covered, "
                        + count(problems.getOrDefault(Severity.ERROR, 0), "error") + ", "
                        + count(problems.getOrDefault(Severity.WARNING, 0), "warning")));
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private String styled(String style, String text) {
        return colour ? "\033[" + style + "m" + printable(text) + "\033[0m" : printable(text);
    }

    private static String shortened(String text) {
        return printable(
                text.length() > LONGEST_MESSAGE
                        ? text.substring(0, LONGEST_MESSAGE) + "... (--json has it whole)"
                        : text);
    }

    /** Control characters in a file must not reach the terminal as commands. */
    static String printable(String text) {
        return text.replace("\t", "    ").replaceAll("\\p{Cc}", "\uFFFD");
    }

    /** The number of terminal cells, near enough for the scripts in common use. */
    private static int width(String text) {
        return printable(text)
                .replaceAll("\\p{Mn}", "")
                .replaceAll("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]", "  ")
                .codePoints()
                .map(character -> 1)
                .sum();
    }
}
