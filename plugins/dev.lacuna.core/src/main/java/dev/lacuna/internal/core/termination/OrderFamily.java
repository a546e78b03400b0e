package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Term;
import java.util.function.IntPredicate;

/** A family of reduction pairs whose parameters are inputs of a circuit. Each method gives the wire for a statement. */
interface OrderFamily {
    /** The left term is at least the right one. If {@code marked}, both have the marked copy of their top symbol. */
    int atLeast(Term left, Term right, boolean marked);

    /** The left side of the pair is greater than its right side. */
    int greater(Pair pair);

    /** The order looks at this argument. */
    int regards(Head head, int index);

    /** The member of the family that a solution stands for, given which wires are on in it. */
    Argument decode(IntPredicate on);
}
