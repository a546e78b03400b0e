package dev.lacuna.internal.language;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One version of a file after the fast phase: its syntax, names and sorts, with no analysis.
 *
 * @param specs one for each section of the outline, in the same order
 * @param reachable those specs and all that they import
 * @param problems the errors in the text, in its order
 */
public record ReadFile(
        String path,
        String text,
        Outline outline,
        List<LinkedSpec> specs,
        List<LinkedSpec> reachable,
        List<Problem> problems) {
    public ReadFile {
        specs = List.copyOf(specs);
        reachable = List.copyOf(reachable);
        problems = problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
                .toList();
    }

    public Tokens tokens() {
        return outline.tokens();
    }

    /** The file with its errors and no verdicts, to work with until the full check is done. */
    public CheckedFile unchecked() {
        return new CheckedFile(this, new FileReport(problems, List.of()));
    }

    /** The spec that reaches from before the offset to after it. */
    public Optional<LinkedSpec> specAt(int offset) {
        return specs.stream()
                .filter(spec -> tokens().span(
                                spec.section().keyword(), spec.section().last())
                        .touches(offset))
                .findFirst();
    }

    /** Where one of this file's specs, or one that they import, was read from. */
    public LinkedSpec home(Specification specification) {
        return reachable.stream()
                .filter(spec -> spec.specification().equals(specification))
                .findFirst()
                .orElseThrow();
    }

    /** The name that covers the character at the offset, or else the one that ends there. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        int last = tokens().from(offset + 1) - 1;
        return IntStream.of(last, last - 1)
                .filter(token -> token >= 0 && tokens().span(token).touches(offset))
                .mapToObj(token ->
                        definitionOf(token).map(definition -> new Occurrence(tokens().span(token), definition)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The names that have a declaration, in the order of the text. */
    public List<Occurrence> occurrences() {
        return occurrencesOf(definition -> true);
    }

    public List<Occurrence> occurrencesOf(Predicate<Definition> wanted) {
        List<Occurrence> found = new ArrayList<>();
        specs.forEach(spec -> found.addAll(spec.occurrences().of(wanted)));
        return found;
    }

    /** What the token refers to or declares, if it is a known name. */
    public Optional<Definition> definitionOf(int token) {
        int spec = outline.sectionFrom(token);
        return spec < 0 ? Optional.empty() : specs.get(spec).occurrences().definitionOf(token);
    }
}
