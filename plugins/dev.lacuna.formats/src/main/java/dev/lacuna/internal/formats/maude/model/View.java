package dev.lacuna.internal.formats.maude.model;

/** A view. Its parameters are those of its target. */
public record View(String name, Flat from, Flat to, Mapping mapping) {}
