package dev.lacuna.internal.language.text;

import java.util.List;
import java.util.OptionalInt;

/**
 * The tokens of one spec.
 *
 * @param last its {@code end}, or its last token if that is missing
 * @param stray text in or beside it that belongs to no declaration
 */
public record Section(int keyword, OptionalInt name, List<Statement> declarations, int last, List<Statement> stray) {
    public Section {
        declarations = List.copyOf(declarations);
        stray = List.copyOf(stray);
    }
}
