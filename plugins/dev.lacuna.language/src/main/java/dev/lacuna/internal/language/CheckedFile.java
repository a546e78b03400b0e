package dev.lacuna.internal.language;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.Outline;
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
