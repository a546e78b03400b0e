package dev.lacuna.internal.formats.wst;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.trs.Mistake;
import dev.lacuna.internal.formats.trs.Tree;

/** A place in a text, from which names and signs are taken. What ends a name depends on where it stands. */
final class Cursor {
    private static final String DELIMITERS = "(),|\"";

    private final String text;
    private int at;
    private int endOfLast;

    Cursor(String text) {
        this.text = text;
    }

    static boolean isBlank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\uFEFF';
    }

    /** The offset of the next thing that is not blank. */
    int position() {
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The end of what was taken last. */
    int end() {
        return endOfLast;
    }

    void moveTo(int offset) {
        at = offset;
        endOfLast = offset;
    }

    boolean atEnd() {
        return position() == text.length();
    }

    boolean sees(String sign) {
        return text.startsWith(sign, position());
    }

    boolean accept(String sign) {
        boolean found = sees(sign);
        if (found) {
            moveTo(at + sign.length());
        }
        return found;
    }

    void expect(String sign) {
        if (!accept(sign)) {
            throw unexpected("`" + sign + "`");
        }
    }

    boolean seesName() {
        return endOfName(false) > position();
    }

    /** Takes a name. In a condition, {@code ==} ends it. */
    Tree name(String what, boolean inCondition) {
        int start = position();
        int end = endOfName(inCondition);
        if (end == start) {
            throw unexpected(what);
        }
        moveTo(end);
        return new Tree(text.substring(start, end), Span.between(start, end));
    }

    private int endOfName(boolean inCondition) {
        int start = position();
        int end = start;
        while (end < text.length()
                && !isBlank(text.charAt(end))
                && DELIMITERS.indexOf(text.charAt(end)) < 0
                && !text.startsWith("->", end)
                && !(inCondition && end > start && text.startsWith("==", end))) {
            end++;
        }
        return end;
    }

    Mistake unexpected(String expected) {
        if (atEnd()) {
            return new Mistake(
                    Code.SYNTAX, new Span(endOfLast, 0), "expected " + expected + ", but the file ends here");
        }
        int end = Math.max(endOfName(false), at + (sees("->") ? 2 : 1));
        return new Mistake(
                Code.SYNTAX,
                Span.between(at, end),
                "expected " + expected + ", but found `" + text.substring(at, end) + "`");
    }
}
