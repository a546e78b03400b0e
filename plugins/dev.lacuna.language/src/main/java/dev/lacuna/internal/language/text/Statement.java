package dev.lacuna.internal.language.text;

/** A run of tokens, both ends included: a declaration from its keyword on, or text that is part of none. */
public record Statement(int first, int last) {}
