package dev.lacuna.internal.ide.fix;

/** Text to insert at an offset of the text as it was checked. */
public record Insertion(int offset, String text) {}
