package dev.lacuna.internal.core.spec;

/** An {@code import}, which protects the other spec, or an {@code extend}, which does not. */
public record Import(Specification specification, boolean protecting) {}
