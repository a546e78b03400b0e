package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Specification;

/** A spec as a reader hands it to the checker: with its places, and the notation in which to answer. */
public record LocatedSpec(Specification specification, Places places, Notation notation) {
    public Printer printer() {
        return new Printer(specification.signature(), notation);
    }
}
