package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.memory.History;
import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Specification;
import java.util.Optional;

/**
 * A spec as a reader hands it to the checker: with its places, and the notation in which to answer. A dialect goes before the notation.
 *
 * @param unsorted for a file whose sorts are only inferred, the same rules over all terms
 */
public record LocatedSpec(
        Specification specification,
        Places places,
        Notation notation,
        Optional<Dialect> dialect,
        Review review,
        History history,
        Optional<LocatedSpec> unsorted) {
    public LocatedSpec(
            Specification specification,
            Places places,
            Notation notation,
            Optional<Dialect> dialect,
            Review review,
            History history) {
        this(specification, places, notation, dialect, review, history, Optional.empty());
    }

    public LocatedSpec(
            Specification specification, Places places, Notation notation, Optional<Dialect> dialect, Review review) {
        this(specification, places, notation, dialect, review, new History());
    }

    public LocatedSpec(Specification specification, Places places, Notation notation, Optional<Dialect> dialect) {
        this(specification, places, notation, dialect, Review.NONE);
    }

    public LocatedSpec(Specification specification, Places places, Notation notation) {
        this(specification, places, notation, Optional.empty());
    }

    public LocatedSpec withUnsorted(LocatedSpec allTerms) {
        return new LocatedSpec(specification, places, notation, dialect, review, history, Optional.of(allTerms));
    }

    /** The spec that termination and confluence are about. */
    public LocatedSpec rewriting() {
        return unsorted.orElse(this);
    }

    public Printer printer() {
        return new Printer(specification.signature(), notation, dialect);
    }
}
