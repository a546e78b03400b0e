package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.ide.hover.Hover.Style;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Occurrence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts a hover together: the problems at a place, the name there, and the result of the query around it. */
public final class Hovers {
    private static final int MOST_PROBLEMS = 5;

    private Hovers() {}

    /**
     * The hover for the character at an offset, if there is anything to say.
     *
     * @param otherFiles gives the checked file at a path. It is asked only for the verdicts on an operation or a spec
     *     that another file declares, and the hover goes without them if it gives none.
     */
    public static Optional<Hover> at(CheckedFile file, int offset, Function<String, Optional<CheckedFile>> otherFiles) {
        Optional<Occurrence> name = file.read().occurrenceAt(offset);
        Optional<QueryReport> query = file.report().specs().stream()
                .flatMap(spec -> spec.queries().stream())
                .filter(report -> report.span().touches(offset))
                .findFirst();
        List<Problem> problems = problemsAt(file.report(), offset);

        Page page = new Page();
        Optional<DefinitionHover> definition = name.map(found -> new DefinitionHover(file, found, otherFiles));
        for (Problem problem : problems) {
            boolean detailedBelow = problem.code() == Code.CHECK_FAILED
                    || definition.filter(below -> below.details(problem)).isPresent();
            problem(problem, !detailedBelow, page);
        }
        page.paragraph();
        definition.ifPresent(found -> found.write(page));
        page.paragraph();
        query.ifPresent(report -> query(report, page));
        page.trustedProcedures();
        Optional<Span> literal =
                Irrationals.occurAt(file.read(), offset) ? approximations(file.read(), offset, page) : Optional.empty();

        return Stream.of(
                        literal.stream(),
                        name.map(Occurrence::span).stream(),
                        problems.stream().map(Problem::span),
                        query.map(QueryReport::span).stream())
                .flatMap(spans -> spans)
                .min(Comparator.comparingInt(Span::length))
                .map(span -> new Hover(span, page.lines()));
    }

    /** Approximates the number at the offset and those on the page. Returns the place of the first, if there is one. */
    private static Optional<Span> approximations(ReadFile file, int offset, Page page) {
        Optional<Span> literal = Irrationals.literals(file.tokens())
                .filter(span -> span.touches(offset))
                .findFirst();
        List<Root> here =
                Irrationals.in(literal.stream().map(span -> file.text().substring(span.offset(), span.end())));
        List<Root> shown = Irrationals.in(
                page.lines().stream().flatMap(line -> line.runs().stream()).map(Hover.Run::text));
        page.paragraph();
        Stream.concat(here.stream(), shown.stream())
                .distinct()
                .forEach(root -> page.line(
                        Page.run(root.text(), Style.CODE), Page.run(" " + Decimals.approximately(root), Style.PLAIN)));
        return literal.filter(span -> !here.isEmpty());
    }

    static List<Problem> problemsAt(FileReport report, int offset) {
        return report.problems().stream()
                .filter(problem -> problem.span().touches(offset))
                .limit(MOST_PROBLEMS)
                .toList();
    }

    static void problem(Problem problem, boolean withNotes, Page page) {
        Hover.Run lead =
                switch (problem.severity()) {
                    case ERROR -> Page.run("Error: ", Style.ERROR);
                    case WARNING -> Page.run("Warning: ", Style.WARNING);
                    case INFORMATION -> Page.label("Note");
                };
        page.sentence(List.of(lead), problem.message());
        if (withNotes) {
            page.list(problem.notes(), Style.PLAIN, false);
        }
    }

    private static void query(QueryReport report, Page page) {
        if (report.kind() != Query.Kind.EVAL || report.answer().isEmpty()) {
            String question =
                    switch (report.kind()) {
                        case REDUCIBLE -> "Reducible";
                        case VALID -> "Valid";
                        case SOLVE -> "Has a solution";
                        case EVAL -> "Has a normal form";
                        case PROVE -> "Theorem";
                    };
            page.verdict(question, report.result(), report.theorem());
        }
        report.result().counterexample().ifPresent(page::counterexample);
        String label = report.kind() == Query.Kind.EVAL ? "Normal form" : "Solved form";
        report.answer().ifPresent(answer -> page.line(Page.label(label), Page.run(answer, Style.CODE)));
        page.list(report.notes(), Style.PLAIN, false);
    }
}
