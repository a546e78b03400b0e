package dev.lacuna.internal.language;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.language.link.LinkedSpec;
import java.util.Optional;

/**
 * One version of a file with all that is known about it.
 *
 * @param report has the specs of the read file in their order, or none if it comes from {@link ReadFile#unchecked}
 */
public record CheckedFile(ReadFile read, FileReport report) {
    public String path() {
        return read.path();
    }

    public String text() {
        return read.text();
    }

    /** The verdicts on one of the file's specs. */
    public Optional<SpecReport> reportOn(LinkedSpec spec) {
        return report.specs().stream()
                .filter(found -> found.spec().specification().equals(spec.specification()))
                .findFirst();
    }

    /** The verdicts on the spec that reaches from before the offset to after it. */
    public Optional<SpecReport> specAt(int offset) {
        return read.specAt(offset).flatMap(this::reportOn);
    }
}
