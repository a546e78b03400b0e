package dev.lacuna.internal.core.term;

/** The declaration {@code subsort lower < upper}. */
public record Subsort(Sort lower, Sort upper) {}
