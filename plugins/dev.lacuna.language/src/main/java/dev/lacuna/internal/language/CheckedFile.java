package dev.lacuna.internal.language;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Section;
import java.util.List;
import java.util.Optional;

/**
 * One version of a file with all that is known about it.
 *
 * @param outline has a section for each spec of the report, in the same order
 * @param occurrences the names that have a declaration, in the order of the text
 */
public record CheckedFile(String path, String text, FileReport report, Outline outline, List<Occurrence> occurrences) {
    public CheckedFile {
        occurrences = List.copyOf(occurrences);
    }

    /** The spec that reaches from before the offset to after it. */
    public Optional<SpecReport> specAt(int offset) {
        for (int i = 0; i < outline.sections().size(); i++) {
            Section section = outline.sections().get(i);
            if (outline.tokens().span(section.keyword(), section.last()).touches(offset)) {
                return Optional.of(report.specs().get(i));
            }
        }
        return Optional.empty();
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
}
