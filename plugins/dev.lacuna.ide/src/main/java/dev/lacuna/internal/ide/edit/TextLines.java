package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.language.text.Tokens;

/** The lines of a text, which end with LF, CRLF or CR. */
public final class TextLines {
    private TextLines() {}

    public static int start(String text, int offset) {
        int start = offset;
        while (start > 0 && !Tokens.isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    public static int end(String text, int offset) {
        int end = offset;
        while (end < text.length() && !Tokens.isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The start of the line after the one with the offset, or the end of the text. */
    public static int next(String text, int offset) {
        int end = end(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The spaces that start the line with the offset. */
    public static String indentation(String text, int offset) {
        int start = start(text, offset);
        int end = start;
        while (end < text.length()
                && !Tokens.isLineEnd(text.charAt(end))
                && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
            end++;
        }
        return text.substring(start, end);
    }

    /** What ends the line with the offset, or else the first line. */
    public static String newline(String text, int offset) {
        int end = end(text, offset) < text.length() ? end(text, offset) : end(text, 0);
        return end < text.length() ? text.substring(end, next(text, end)) : "\n";
    }
}
