package dev.lacuna.internal.language.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Words for a token that should not be where it is. */
public final class Unexpected {
    private static final int LONGEST_QUOTE = 40;
    private static final String COMMENTS = "a comment starts with `//` and runs to the end of its line";
    private static final Map<String, String> LOOKALIKES =
            Map.of("≤", "<=", "≥", ">=", "−", "-", "–", "-", "×", "*", "’", "'", "!", "~", "&", "&&", "|", "||");
    private static final Map<String, String> FOREIGN_KEYWORDS = Map.of(
            "eq",
            "rule",
            "ceq",
            "rule",
            "rl",
            "rule",
            "fun",
            "op",
            "cons",
            "ctor",
            "constructor",
            "ctor",
            "type",
            "sort");

    private Unexpected() {}

    /** The message for a token that is wrong wherever it stands. */
    public static Optional<String> describe(Tokens tokens, int token) {
        TokenKind kind = tokens.kind(token);
        if (kind == TokenKind.RESERVED) {
            return Optional.of(quote(tokens, token) + " is a keyword; to use it as a name, put it between backquotes");
        }
        if (kind != TokenKind.INVALID) {
            boolean foreignComment = (kind == TokenKind.HASH && tokens.startsLine(token))
                    || (kind == TokenKind.MINUS
                            && tokens.startsLine(token)
                            && tokens.text().startsWith("--", tokens.start(token)));
            return foreignComment ? Optional.of(COMMENTS) : Optional.empty();
        }
        String written = tokens.written(token);
        if (written.startsWith("/*")) {
            return Optional.of(COMMENTS);
        } else if (written.startsWith("`")) {
            return Optional.of(
                    written.length() == 1
                            ? "this backquote is not closed on its line"
                            : "there is no name between these backquotes");
        } else if (written.equals(";")) {
            return Optional.of("`;` is not needed: a declaration ends where the next one starts");
        }
        String lookalike = LOOKALIKES.get(written);
        return Optional.of("the character " + quote(tokens, token) + " has no meaning here"
                + (lookalike == null ? "" : "; did you mean `" + lookalike + "`?"));
    }

    /** The message for a token that stands where a declaration should start. */
    public static String insteadOfDeclaration(Tokens tokens, int token) {
        return intendedKeyword(tokens, token)
                .map(keyword -> "unknown keyword " + quote(tokens, token) + "; did you mean `" + keyword + "`?")
                .orElse(quote(tokens, token)
                        + " starts no declaration; expected `sort`, `ctor`, `op`, `var`, `rule`, a query or `end`");
    }

    /** The keyword that a name is a slip for, if it is one. */
    public static Optional<String> intendedKeyword(Tokens tokens, int token) {
        if (tokens.kind(token) != TokenKind.NAME) {
            return Optional.empty();
        }
        String name = tokens.name(token);
        return Optional.ofNullable(FOREIGN_KEYWORDS.get(name))
                .or(() -> Arrays.stream(TokenKind.values())
                        .filter(kind -> kind.startsDeclaration() || kind == TokenKind.END)
                        .map(kind -> kind.spellings().get(0))
                        .filter(keyword -> Spelling.isSlipFor(name, keyword))
                        .findFirst());
    }

    /** The token for a message: short, and by its code point if it cannot be seen. */
    public static String quote(Tokens tokens, int token) {
        String written = tokens.written(token);
        int first = written.codePointAt(0);
        int type = Character.getType(first);
        if (type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.UNASSIGNED) {
            return String.format(Locale.ROOT, "U+%04X", first);
        }
        return quote(Tokens.nameOf(written));
    }

    public static String quote(String name) {
        boolean tooLong = name.codePointCount(0, name.length()) > LONGEST_QUOTE;
        return "`" + (tooLong ? name.substring(0, name.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : name) + "`";
    }
}
