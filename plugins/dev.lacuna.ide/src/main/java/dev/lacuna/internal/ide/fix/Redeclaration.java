package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Changes what some names of one {@code op} declaration are. Those that no longer belong there get a new one. */
final class Redeclaration {
    /** What a name becomes. */
    enum As {
        BEFORE,
        PARTIAL,
        CONSTRUCTOR
    }

    private final Tokens tokens;
    private final Statement declaration;
    private final int colon;
    private final int last;
    private final Map<Integer, As> names = new TreeMap<>();

    Redeclaration(Outline outline, Statement declaration) {
        this.tokens = outline.tokens();
        this.declaration = declaration;
        this.colon = outline.beforeColon(declaration).last() + 1;
        this.last = endOfProfile();
        for (int name = declaration.first() + 1; name < colon; name += 2) {
            names.put(name, As.BEFORE);
        }
    }

    /** Stray text on the lines below is among the declaration's tokens too. */
    private int endOfProfile() {
        int end = colon + 1;
        while (tokens.kind(end + 1) == TokenKind.COMMA || tokens.kind(end + 1) == TokenKind.ARROW) {
            end += 2;
        }
        if (tokens.kind(end + 1) == TokenKind.OPEN_BRACKET) {
            while (end < declaration.last() && tokens.kind(end) != TokenKind.CLOSE_BRACKET) {
                end++;
            }
        }
        return Math.min(end, declaration.last());
    }

    void change(int name, As as) {
        names.put(name, as);
    }

    void write(Draft draft, Layout layout) {
        As staying = names.containsValue(As.BEFORE)
                ? As.BEFORE
                : names.values().iterator().next();
        if (staying == As.CONSTRUCTOR) {
            draft.replace(tokens.span(declaration.first()), Snippet.of("ctor"));
        } else if (staying == As.PARTIAL) {
            draft.replace(tokens.span(last), Snippet.of(partial(tokens.written(last))));
        }
        boolean anyStays = false;
        for (Map.Entry<Integer, As> name : names.entrySet()) {
            if (name.getValue() == staying) {
                anyStays = true;
            } else {
                remove(name.getKey(), anyStays ? name.getKey() - 1 : name.getKey() + 1, draft);
            }
        }
        for (As as : As.values()) {
            if (as != staying && names.containsValue(as)) {
                Layout.Slot slot = layout.after(tokens.start(declaration.first()));
                draft.insert(slot.offset(), Snippet.of(slot.separator() + declarationOf(as)));
            }
        }
    }

    /** Removes a name and its comma, and the spaces with them unless a line ends there, where a comment may be. */
    private void remove(int name, int comma, Draft draft) {
        int first = Math.min(name, comma);
        for (int token = first; token <= first + 1; token++) {
            boolean withSpace = !tokens.startsLine(token + 1) && (token == first || comma > name);
            draft.replace(
                    Span.between(tokens.start(token), withSpace ? tokens.start(token + 1) : tokens.end(token)),
                    Snippet.of(""));
        }
    }

    private String declarationOf(As as) {
        String moved = names.entrySet().stream()
                .filter(name -> name.getValue() == as)
                .map(name -> tokens.written(name.getKey()))
                .collect(Collectors.joining(", "));
        String profile = tokens.text().substring(tokens.start(colon), tokens.start(last));
        return as == As.PARTIAL
                ? "op " + moved + " " + profile + partial(tokens.written(last))
                : "ctor " + moved + " " + profile + tokens.written(last);
    }

    private static String partial(String lastToken) {
        return lastToken.equals("]") ? " partial]" : lastToken + " [partial]";
    }
}
