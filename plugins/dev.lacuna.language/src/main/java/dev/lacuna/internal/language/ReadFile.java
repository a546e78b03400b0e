package dev.lacuna.internal.language;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One version of a file after the fast phase: its syntax, names and sorts, with no analysis.
 *
 * @param specs one for each section of the outline, in the same order
 * @param reachable those specs and all that they import
 * @param problems the errors in the text, in its order
 * @param occurrences the names that have a declaration, in the order of the text
 */
public record ReadFile(
        String path,
        String text,
        Outline outline,
        List<LinkedSpec> specs,
        List<LinkedSpec> reachable,
        List<Problem> problems,
        List<Occurrence> occurrences) {
    public ReadFile {
        specs = List.copyOf(specs);
        reachable = List.copyOf(reachable);
        problems = problems.stream()
                .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
                .toList();
        occurrences = List.copyOf(occurrences);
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
        int low = 0;
        int high = occurrences.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (occurrences.get(middle).span().offset() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0
                ? Optional.empty()
                : Optional.of(occurrences.get(low - 1))
                        .filter(found -> found.span().touches(offset));
    }

    /** What the token refers to or declares, if it is a known name. */
    public Optional<Definition> definitionOf(int token) {
        return occurrenceAt(tokens().start(token))
                .filter(found -> found.span().offset() == tokens().start(token))
                .map(Occurrence::definition);
    }
}
