package dev.lacuna.internal.model;

import java.util.List;

/** An immutable term. {@code toString} is for debugging; the printer writes what users see. */
public sealed interface Term permits Application, Variable, OpaqueValue, Numeral, Hole {
    /** The least sort, or {@link Sort#NONE} if the term is ill-sorted. */
    Sort sort();

    default List<Term> arguments() {
        return List.of();
    }

    /** The number of nodes, counting shared subterms each time; it stops growing near {@link Long#MAX_VALUE}. */
    default long size() {
        return 1;
    }

    default int depth() {
        return 1;
    }

    default boolean isGround() {
        return true;
    }

    /** Whether the term is built from constructors, variables and literals alone. */
    default boolean isConstructorTerm() {
        return true;
    }

    /** Whether some symbol in it is associative, commutative or has an identity. */
    default boolean hasAxioms() {
        return false;
    }
}
