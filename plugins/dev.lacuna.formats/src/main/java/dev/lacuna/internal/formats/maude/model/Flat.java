package dev.lacuna.internal.formats.maude.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A module or theory with all that it imports, each part once and after those that it needs.
 *
 * @param parameters those that are still to be instantiated
 */
public record Flat(List<Parameter> parameters, List<Part> parts, boolean theory) {
    /** {@code name :: theory}. */
    public record Parameter(String name, Flat theory) {}

    public Flat {
        parts = parts.stream().distinct().toList();
    }

    /** Whether an error may have cost it any declaration at all. */
    public boolean isIncomplete() {
        return parts.stream().anyMatch(part -> part.loss().everything());
    }

    /** The sorts that a view from this theory maps. */
    public Set<String> theorySorts() {
        return parts.stream()
                .filter(Part::theory)
                .flatMap(part -> part.sorts().stream())
                .collect(Collectors.toSet());
    }
}
