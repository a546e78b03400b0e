package dev.lacuna.internal.ide.highlight;

import dev.lacuna.internal.ide.highlight.Highlight.Kind;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lexical colouring. It needs no parser, so it is quick and works on half-typed text. */
public final class Highlighter {
    private static final Set<String> BRACKET_WORDS = Set.of("assoc", "comm", "id", "partial", "trees", "method");

    private Highlighter() {}

    /** In the order of the text. Names and punctuation are left out. */
    public static List<Highlight> highlights(String text) {
        Tokens tokens = Tokens.of(text);
        List<Highlight> highlights = new ArrayList<>();
        boolean inBrackets = false;
        for (int token = 0; token < tokens.size(); token++) {
            TokenKind kind = tokens.kind(token);
            inBrackets = kind == TokenKind.OPEN_BRACKET
                    || (inBrackets && kind != TokenKind.CLOSE_BRACKET && !kind.isKeyword());
            Optional<Kind> colour = kind == TokenKind.NAME ? ofName(tokens, token, inBrackets) : of(kind);
            if (colour.isPresent()) {
                highlights.add(new Highlight(tokens.span(token), colour.get()));
            }
        }
        tokens.comments().forEach(comment -> highlights.add(new Highlight(comment, Kind.COMMENT)));
        highlights.sort(Comparator.comparingInt(highlight -> highlight.span().offset()));
        return highlights;
    }

    private static Optional<Kind> ofName(Tokens tokens, int token, boolean inBrackets) {
        if (inBrackets && tokens.kind(token - 1) != TokenKind.COLON && BRACKET_WORDS.contains(tokens.written(token))) {
            return Optional.of(Kind.KEYWORD);
        }
        for (int i = tokens.start(token); i < tokens.end(token); i++) {
            if (!Character.isDigit(tokens.text().charAt(i))) {
                return Optional.empty();
            }
        }
        return Optional.of(Kind.NUMBER);
    }

    private static Optional<Kind> of(TokenKind kind) {
        return switch (kind) {
            case DECIMAL -> Optional.of(Kind.NUMBER);
            case HOLE -> Optional.of(Kind.HOLE);
            case IFF, IMPLIES, OR, AND, NOT, EQUALS, DIFFERS, ARROW, OPERATOR, MINUS, LESS ->
                Optional.of(Kind.OPERATOR);
            default -> kind.isKeyword() || kind == TokenKind.RESERVED ? Optional.of(Kind.KEYWORD) : Optional.empty();
        };
    }
}
