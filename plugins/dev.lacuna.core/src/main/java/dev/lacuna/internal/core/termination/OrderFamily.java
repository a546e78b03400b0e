package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;

/** A family of reduction pairs whose parameters are inputs of a circuit. Each method gives the wire for a statement. */
interface OrderFamily {
    /** A symbol, or its marked copy that stands at the top of pairs. */
    record Head(Symbol symbol, boolean marked) {}

    /** The left term is at least the right one. If {@code marked}, both have the marked copy of their top symbol. */
    int atLeast(Term left, Term right, boolean marked);

    /** The left side of the pair is greater than its right side. */
    int greater(Pair pair);

    /** The order looks at this argument. */
    int regards(Head head, int index);
}
