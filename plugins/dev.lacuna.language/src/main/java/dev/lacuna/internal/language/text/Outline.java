package dev.lacuna.internal.language.text;

import dev.lacuna.internal.core.report.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Where the specs and declarations of a text begin and end. Each starts with a keyword, so this takes no parsing and
 * holds however broken a declaration is inside.
 *
 * @param problems what is wrong with that frame, such as a missing {@code end}
 */
public record Outline(Tokens tokens, List<Section> sections, List<Problem> problems) {
    public Outline {
        sections = List.copyOf(sections);
        problems = List.copyOf(problems);
    }

    public static Outline of(String text) {
        return new Outliner(Tokens.of(text)).outline();
    }

    /** The position of the last section that starts at the token or before it; -1 if there is none. */
    public int sectionFrom(int token) {
        int found = Collections.binarySearch(
                sections,
                new Section(token, OptionalInt.empty(), List.of(), token, List.of()),
                Comparator.comparingInt(Section::keyword));
        return found >= 0 ? found : -found - 2;
    }

    /** Every name after an {@code import} or an {@code extend}. */
    public Set<String> importedNames() {
        Set<String> names = new LinkedHashSet<>();
        for (Section section : sections) {
            for (Statement declaration : section.declarations()) {
                TokenKind keyword = tokens.kind(declaration.first());
                if (keyword == TokenKind.IMPORT || keyword == TokenKind.EXTEND) {
                    names.addAll(names(declaration));
                }
            }
        }
        return names;
    }

    /** The names and operators in a run of tokens. */
    public Set<String> names(Statement run) {
        Set<String> names = new LinkedHashSet<>();
        for (int i = run.first(); i <= run.last(); i++) {
            TokenKind kind = tokens.kind(i);
            if (kind == TokenKind.NAME || kind == TokenKind.RESERVED || kind.isOperator()) {
                names.add(tokens.name(i));
            }
        }
        return names;
    }

    /** A declaration up to the end of the names that it declares. */
    public Statement beforeColon(Statement declaration) {
        int last = declaration.first();
        while (last < declaration.last() && tokens.kind(last + 1) != TokenKind.COLON) {
            last++;
        }
        return new Statement(declaration.first(), last);
    }
}
