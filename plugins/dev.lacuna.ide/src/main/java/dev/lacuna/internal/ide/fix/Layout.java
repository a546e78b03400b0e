package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where new declarations go in a spec, and how they are set off so that they look like the ones around them. */
final class Layout {
    private static final String DEFAULT_INDENT = "  ";

    /**
     * A place to insert at.
     *
     * @param opening goes once before the first rule there
     * @param separator goes before each declaration
     */
    record Slot(int offset, String opening, String separator) {}

    private final Tokens tokens;
    private final String text;
    private final Section section;
    private final List<Statement> declarations;
    private final Slot forVariables;
    private final Slot forFirstRule;

    /** The spec has a declaration, since it has an operation. */
    Layout(Tokens tokens, Section section) {
        this.tokens = tokens;
        this.text = tokens.text();
        this.section = section;
        this.declarations = section.declarations();
        Statement signature =
                last(kind -> kind != TokenKind.RULE && !kind.startsQuery()).orElseThrow();
        this.forVariables = after(last(kind -> kind == TokenKind.VAR).orElse(signature), false);
        this.forFirstRule = last(kind -> kind == TokenKind.RULE)
                .map(rule -> after(rule, false))
                .orElseGet(() -> after(signature, true));
    }

    /** After the last {@code var}, or else after the signature. */
    Slot forVariables() {
        return forVariables;
    }

    /** For an operation that has no rule: after the spec's last one, or else below the signature. */
    Slot forFirstRule() {
        return forFirstRule;
    }

    /** After the declaration that starts at the offset. */
    Slot after(int offset) {
        int token = tokens.from(offset);
        int index = Collections.binarySearch(
                declarations, new Statement(token, token), Comparator.comparingInt(Statement::first));
        return after(declarations.get(index), false);
    }

    private Slot after(Statement declaration, boolean paragraph) {
        int end = tokens.end(declaration.last());
        if (!tokens.startsLine(declaration.last() + 1)) {
            return new Slot(end, "", " ");
        }
        int lineEnd = lineEnd(text, end);
        String newline = newline(lineEnd < text.length() ? lineEnd : lineEnd(text, 0));
        return new Slot(lineEnd, paragraph ? newline : "", newline + indentation(declaration));
    }

    private String newline(int offset) {
        if (text.startsWith("\r\n", offset)) {
            return "\r\n";
        }
        return text.startsWith("\r", offset) ? "\r" : "\n";
    }

    private String indentation(Statement neighbour) {
        return Stream.concat(Stream.of(neighbour), declarations.stream())
                .filter(declaration -> tokens.startsLine(declaration.first()))
                .findFirst()
                .map(declaration -> leadingSpace(declaration.first()))
                .orElseGet(() -> leadingSpace(section.keyword()) + DEFAULT_INDENT);
    }

    private String leadingSpace(int token) {
        int start = lineStart(text, tokens.start(token));
        int end = start;
        while (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    private Optional<Statement> last(Predicate<TokenKind> keyword) {
        return declarations.stream()
                .filter(declaration -> keyword.test(tokens.kind(declaration.first())))
                .reduce((earlier, later) -> later);
    }

    static int lineStart(String text, int offset) {
        int start = offset;
        while (start > 0 && !Tokens.isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    static int lineEnd(String text, int offset) {
        int end = offset;
        while (end < text.length() && !Tokens.isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
