package dev.lacuna.internal.model;

/** The declaration {@code subsort lower < upper}. */
public record Subsort(Sort lower, Sort upper) {}
