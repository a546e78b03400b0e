package dev.lacuna.internal.formats.maude.syntax;

import dev.lacuna.internal.core.report.Span;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Splits text as Maude does: at spaces and around {@code ( ) [ ] { } ,} unless a backquote or a string hides them. A
 * comment starts where a token could. It ends with its line, or, if it opens with a parenthesis, at the matching one.
 */
public final class Lexer {
    private static final String ALONE = "()[]{},";

    /** Mixfix terms nest without parentheses, and their tokens would fill the heap before a parser saw how deep. */
    private static final int MAX_TOKENS_IN_A_STATEMENT = 2_000_000;

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> comments = new ArrayList<>();
    private Optional<Span> openComment = Optional.empty();
    private int statementStart;

    public Lexer(String text) {
        this.text = text;
        boolean startsLine = true;
        boolean followsPeriod = false;
        for (int at = 0; at < text.length() && overlong().isEmpty(); ) {
            int start = at;
            char first = text.charAt(at);
            if (isSpace(first)) {
                startsLine |= isLineEnd(first);
                at++;
            } else if (text.startsWith("***", at) || text.startsWith("---", at)) {
                at = commentEnd(at);
                comments.add(Span.between(start, at));
                startsLine |= text.substring(start, at).chars().anyMatch(Lexer::isLineEnd);
            } else {
                at = standsAlone(first) ? at + 1 : wordEnd(at);
                String word = Normalizer.normalize(text.substring(start, at), Normalizer.Form.NFC);
                tokens.add(new Token(word, Span.between(start, at), startsLine));
                startsLine = false;
                if (followsPeriod && Keywords.followsStatement(word)) {
                    statementStart = tokens.size() - 1;
                }
                followsPeriod = word.equals(".");
            }
        }
    }

    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    public List<Span> comments() {
        return Collections.unmodifiableList(comments);
    }

    /** The start of a comment whose parenthesis is never closed. */
    Optional<Span> openComment() {
        return openComment;
    }

    /** The start of a statement that is too long to be read. The tokens then end inside it. */
    Optional<Span> overlong() {
        return tokens.size() - statementStart > MAX_TOKENS_IN_A_STATEMENT
                ? Optional.of(tokens.get(statementStart).span())
                : Optional.empty();
    }

    public static boolean standsAlone(char character) {
        return ALONE.indexOf(character) >= 0;
    }

    private static boolean isSpace(char character) {
        return character <= ' ' || Character.isSpaceChar(character) || character == '\uFEFF' || character == '\u200B';
    }

    private static boolean isLineEnd(int character) {
        return character == '\n' || character == '\r';
    }

    private int commentEnd(int start) {
        int at = start + "***".length();
        while (at < text.length() && isSpace(text.charAt(at)) && !isLineEnd(text.charAt(at))) {
            at++;
        }
        if (!text.startsWith("(", at)) {
            while (at < text.length() && !isLineEnd(text.charAt(at))) {
                at++;
            }
            return at;
        }
        Span opening = Span.between(start, at + 1);
        for (int open = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (text.charAt(at - 1) != '`') {
                open += character == '(' ? 1 : character == ')' ? -1 : 0;
            }
            if (open == 0) {
                return at + 1;
            }
        }
        openComment = Optional.of(opening);
        return at;
    }

    private int wordEnd(int start) {
        int at = start;
        while (at < text.length() && !isSpace(text.charAt(at)) && !standsAlone(text.charAt(at))) {
            if (text.charAt(at) == '"') {
                at = stringEnd(at);
            } else {
                at += text.charAt(at) == '`' && at + 1 < text.length() && standsAlone(text.charAt(at + 1)) ? 2 : 1;
            }
        }
        return at;
    }

    /** A quote that nothing closes is a character like any other. */
    private int stringEnd(int quote) {
        for (int at = quote + 1; at < text.length() && !isLineEnd(text.charAt(at)); at++) {
            if (text.charAt(at) == '"') {
                return at + 1;
            } else if (text.charAt(at) == '\\') {
                at += text.startsWith("\r\n", at + 1) ? 2 : 1;
            }
        }
        return quote + 1;
    }
}
