package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.ide.foreign.Finding;
import dev.lacuna.internal.ide.foreign.Word;
import dev.lacuna.internal.ide.foreign.Words;
import dev.lacuna.internal.ide.hover.Hover.Style;
import dev.lacuna.internal.model.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The hover in a file of another format: the problems at a place, and the verdicts on the operation or spec there. */
public final class ForeignHovers {
    private static final int MOST_PROFILES = 3;

    private ForeignHovers() {}

    public static Optional<Hover> at(Words words, FileReport report, int offset) {
        Optional<Word> word = words.at(offset);
        List<Finding> named =
                word.stream().flatMap(found -> Finding.on(found, report)).toList();
        // The operations of an included file all have the place of the include, and only their gaps belong there.
        List<Finding> findings = Stream.concat(
                        named.stream(),
                        Finding.allIn(report)
                                .filter(finding -> finding.operation().span().touches(offset)
                                        && finding.operation().witness().isPresent()))
                .distinct()
                .sorted(Comparator.comparing(finding -> !finding.isGap()))
                .toList();
        List<Problem> problems = Hovers.problemsAt(report, offset);
        Page page = new Page();
        for (Problem problem : problems) {
            boolean detailedBelow = (problem.code() == Code.INCOMPLETE || problem.code() == Code.NOT_CONVERTIBLE)
                    && findings.size() <= MOST_PROFILES
                    && findings.stream()
                            .anyMatch(finding -> finding.operation().span().equals(problem.span()));
            Hovers.problem(problem, !detailedBelow, page);
        }
        for (Finding finding : findings.stream().limit(MOST_PROFILES).toList()) {
            heading(finding.operation().profile(), finding.spec(), page);
            if (word.isPresent() && !finding.holdsIn(word.get().spec().specification())) {
                Verdicts.inOwnSpec(finding.spec().specification().name(), page);
            }
            Verdicts.of(finding.operation(), page);
        }
        if (findings.isEmpty()) {
            word.ifPresent(found -> found.profiles().stream()
                    .limit(MOST_PROFILES)
                    .forEach(profile -> heading(profile, found.spec(), page)));
        }
        List<SpecReport> specs = report.specs().stream()
                .filter(spec -> findings.isEmpty()
                        && nameOf(spec).length() > 0
                        && nameOf(spec).touches(offset))
                .toList();
        for (SpecReport spec : specs) {
            page.paragraph();
            Verdicts.of(spec, page);
        }
        page.trustedProcedures();
        return Stream.of(
                        word.map(Word::span).stream(),
                        problems.stream().map(Problem::span),
                        specs.stream().map(ForeignHovers::nameOf))
                .flatMap(spans -> spans)
                .min(Comparator.comparingInt(Span::length))
                .filter(span -> !page.lines().isEmpty())
                .map(span -> new Hover(span, page.lines()));
    }

    private static Span nameOf(SpecReport spec) {
        return spec.spec().places().name();
    }

    private static void heading(Profile profile, LocatedSpec spec, Page page) {
        page.paragraph();
        page.line(Page.run(
                (profile.isConstructor() ? "ctor " : "op ") + profile.name() + " : " + Finding.sortsOf(profile, spec),
                Style.CODE));
    }
}
