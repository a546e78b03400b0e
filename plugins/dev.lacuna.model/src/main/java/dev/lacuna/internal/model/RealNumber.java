package dev.lacuna.internal.model;

/** A real algebraic number. Its natural order is that of the real line, and equal numbers are equal objects. */
public interface RealNumber extends Comparable<RealNumber> {
    int signum();

    RealNumber negate();

    /** A rational that is at most this number and differs from it by less than {@code 2^-bits}. */
    Rational below(int bits);

    /** A rational that is at least this number and differs from it by less than {@code 2^-bits}. */
    Rational above(int bits);

    /** The one literal that stands for it: {@code -2}, {@code 1/3} or {@code root(x^2 - 2, 2)}. */
    String text();

    /** Orders integers before fractions and those before roots; then 0, 1, -1, 2, -2 and so on. */
    int compareSimplicity(RealNumber other);
}
