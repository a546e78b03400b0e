package dev.lacuna.internal.model;

/** The attribute {@code id: element} of a profile. Maude can declare it for one side only. */
public record Identity(Profile profile, Term element, boolean onLeft, boolean onRight) {}
