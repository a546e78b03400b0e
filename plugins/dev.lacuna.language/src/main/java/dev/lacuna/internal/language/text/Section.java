package dev.lacuna.internal.language.text;

import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** The declaration that has the token in it. */
    public Optional<Statement> declarationOf(int token) {
        int found = Collections.binarySearch(
                declarations, new Statement(token, token), Comparator.comparingInt(Statement::first));
        int index = found >= 0 ? found : -found - 2;
        return index < 0
                ? Optional.empty()
                : Optional.of(declarations.get(index)).filter(declaration -> token <= declaration.last());
    }

    /** The variable of a {@code _}. It is numbered within its declaration, so that it stays the same when the text above changes. */
    public Variable anonymous(int token, Sort sort) {
        return Variable.anonymous(token - declarationOf(token).orElseThrow().first(), sort);
    }
}
