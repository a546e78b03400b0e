package dev.lacuna.internal.core.term;

/** An exact number. Equal numbers are equal objects. Only the arithmetic that made one can compute with it. */
public interface Quantity {
    /** The one literal that stands for it: {@code -2}, {@code 1/3} or {@code root(x^2 - 2, 2)}. */
    String text();

    /** Orders integers before fractions and those before roots; then 0, 1, -1, 2, -2 and so on. */
    int compareSimplicity(Quantity other);
}
