package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.term.Quantity;

/** A real algebraic number. Its natural order is that of the real line. */
public sealed interface RealNumber extends Quantity, Comparable<RealNumber> permits Rational, Root {
    int signum();

    RealNumber negate();

    /** A rational that is at most this number and differs from it by less than {@code 2^-bits}. */
    Rational below(int bits);

    /** A rational that is at least this number and differs from it by less than {@code 2^-bits}. */
    Rational above(int bits);
}
