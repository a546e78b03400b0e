package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Changes what some names of one {@code op} or {@code ctor} declaration are. Those that no longer belong there get a new one. */
final class Redeclaration {
    /** What a name becomes: its keyword, whether it is marked as partial, and another sort for a constant. */
    record As(String keyword, boolean partial, Optional<String> sort) {
        static final As BEFORE = new As("", false, Optional.empty());
        static final As PARTIAL = new As("op", true, Optional.empty());
        static final As OPERATION = new As("op", false, Optional.empty());
        static final As CONSTRUCTOR = new As("ctor", false, Optional.empty());

        static As constantOf(String sort) {
            return new As("ctor", false, Optional.of(sort));
        }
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
        if (!staying.equals(As.BEFORE) && !staying.keyword().equals(tokens.written(declaration.first()))) {
            draft.replace(tokens.span(declaration.first()), Snippet.of(staying.keyword()));
        }
        if (!ending(staying).equals(tokens.written(last))) {
            draft.replace(tokens.span(last), Snippet.of(ending(staying)));
        }
        boolean anyStays = false;
        for (Map.Entry<Integer, As> name : names.entrySet()) {
            if (name.getValue().equals(staying)) {
                anyStays = true;
            } else {
                remove(name.getKey(), anyStays ? name.getKey() - 1 : name.getKey() + 1, draft);
            }
        }
        for (As as : new LinkedHashSet<>(names.values())) {
            if (!as.equals(staying)) {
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
                .filter(name -> name.getValue().equals(as))
                .map(name -> tokens.written(name.getKey()))
                .collect(Collectors.joining(", "));
        String profile = tokens.text().substring(tokens.start(colon), tokens.start(last));
        return as.keyword() + " " + moved + " " + profile + ending(as);
    }

    /** What stands in place of the last token. */
    private String ending(As as) {
        String lastToken = tokens.written(last);
        if (!as.partial()) {
            return as.sort().filter(sort -> last == colon + 1).orElse(lastToken);
        }
        return lastToken.equals("]") ? " partial]" : lastToken + " [partial]";
    }
}
