package dev.lacuna.internal.core.term;

/** A literal of a numeric sort, as it was written: {@code 3}, {@code 0.25} or {@code root(x^2 - 2, 2)}. */
public record Numeral(Sort sort, String text) implements Term {}
