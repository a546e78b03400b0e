package dev.lacuna.internal.ide.navigate;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.link.Definition;

/** A place in a file. {@code LacunaProject.text} has the text for the path, also for one in the library. */
public record Location(String path, Span span) {
    static Location of(Definition definition) {
        return new Location(definition.path(), definition.span());
    }
}
