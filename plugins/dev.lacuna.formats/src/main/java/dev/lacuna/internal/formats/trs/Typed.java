package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.report.Span;
import java.util.List;

/**
 * A term whose names are resolved, and whose sort is known once all rules have been seen.
 *
 * @param size the number of nodes, which abbreviations can make far more than the text has
 */
record Typed(Kind kind, String name, Span span, Slot slot, List<Typed> arguments, long size) {
    /** What the name stands for. */
    enum Kind {
        VARIABLE,
        SYMBOL,
        HOLE,
        NUMBER,
        THEORY,
        /** A call, outside a guard, of what {@code define-fun} has added to the theory. */
        DEFINED
    }

    static Typed of(Kind kind, Tree tree, Slot slot, List<Typed> arguments) {
        return new Typed(
                kind,
                tree.name(),
                tree.span(),
                slot,
                arguments,
                1 + arguments.stream().mapToLong(Typed::size).sum());
    }

    boolean isTheory(String... names) {
        return kind == Kind.THEORY && List.of(names).contains(name);
    }
}
