package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;

/** Auto-indent. It reads tokens only, so it is quick enough for a keystroke. */
public final class Indenter {
    private Indenter() {}

    /**
     * The indentation for a line whose text starts at the offset: one that Enter is about to start there, or one that
     * exists.
     *
     * @param unit one level, such as two spaces or a tab
     */
    public static String at(String text, int offset, String unit) {
        Tokens tokens = Tokens.of(text.substring(0, TextLines.end(text, offset)));
        int next = tokens.from(offset);
        int start = next - 1;
        int open = 0;
        while (start >= 0 && !isBoundary(tokens.kind(start))) {
            open += nesting(tokens.kind(start--));
        }
        if (start < 0) {
            return "";
        }
        int header = start;
        while (header > 0 && tokens.kind(header) != TokenKind.SPEC) {
            header--;
        }
        String outer = TextLines.indentation(text, tokens.start(header));
        TokenKind first = tokens.kind(next);
        if (tokens.kind(start) == TokenKind.END || first == TokenKind.END || first == TokenKind.SPEC) {
            return outer;
        }
        boolean onHeaderLine = TextLines.start(text, tokens.start(start)) <= tokens.start(header);
        String own = onHeaderLine ? outer + unit : TextLines.indentation(text, tokens.start(start));
        boolean unfinished = open > 0 || !canEnd(tokens.kind(next - 1)) || continues(first);
        return unfinished && start != header && !first.startsDeclaration() ? own + unit : own;
    }

    private static boolean isBoundary(TokenKind kind) {
        return kind.startsDeclaration() || kind == TokenKind.SPEC || kind == TokenKind.END;
    }

    private static int nesting(TokenKind kind) {
        return switch (kind) {
            case OPEN, OPEN_BRACKET -> 1;
            case CLOSE, CLOSE_BRACKET -> -1;
            default -> 0;
        };
    }

    private static boolean canEnd(TokenKind kind) {
        return kind.endsOperand() || kind == TokenKind.CLOSE_BRACKET || kind == TokenKind.OTHERWISE;
    }

    /** A name may be the first letters of the next keyword. */
    private static boolean continues(TokenKind kind) {
        return kind != TokenKind.NOTHING && kind != TokenKind.NAME;
    }
}
