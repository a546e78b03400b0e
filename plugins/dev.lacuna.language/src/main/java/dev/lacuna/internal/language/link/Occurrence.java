package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.Span;

/** A name in the text, be it a use or the declaration itself, and what it means after overloads are resolved. */
public record Occurrence(Span span, Definition definition) {}
