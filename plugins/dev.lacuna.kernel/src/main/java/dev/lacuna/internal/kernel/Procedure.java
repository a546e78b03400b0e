package dev.lacuna.internal.kernel;

/** The procedures whose answers the kernel cannot check, and on which a proof may rest if it names them. */
public enum Procedure {
    /** Disunification: quantifier elimination over trees, with the automaton of values. */
    TREES,
    /** Quantifier elimination over the integers or the reals. */
    NUMBERS,
    /** Matching, unification and the path order modulo associativity, commutativity and identities. */
    AXIOMS,
    /** The plain rewriter, run on each of finitely many calls. */
    RUNNING
}
