package dev.lacuna.internal.formats.maude.model;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** String literals. Maude's strings are bytes, and several spellings give the same ones. */
public final class Strings {
    private static final String ESCAPES = "abfnrtv\"\\";
    private static final String ESCAPED = "\007\b\f\n\r\t\013\"\\";
    private static final Pattern PIECE = Pattern.compile("\\\\(\r?\n|[0-7]{1,3}|.)|.", Pattern.DOTALL);

    private Strings() {}

    /** One spelling for all literals with the same bytes. */
    public static String canonical(String literal) {
        StringBuilder text = new StringBuilder("\"");
        for (char character : bytes(literal).toCharArray()) {
            int escape = ESCAPED.indexOf(character);
            if (escape >= 0) {
                text.append('\\').append(ESCAPES.charAt(escape));
            } else {
                text.append(character < ' ' || character > '~' ? "\\%03o".formatted((int) character) : character);
            }
        }
        return text.append('"').toString();
    }

    /** The literal of one byte; the code is taken modulo 256. */
    public static String character(int code) {
        return canonical("\"\\%03o\"".formatted(code & 0xFF));
    }

    public static boolean isCharacter(String literal) {
        return bytes(literal).length() == 1;
    }

    private static String bytes(String literal) {
        String raw = new String(
                literal.substring(1, literal.length() - 1).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.ISO_8859_1);
        return PIECE.matcher(raw)
                .results()
                .map(piece -> piece.group(1) == null ? piece.group() : unescaped(piece.group(1)))
                .collect(Collectors.joining());
    }

    private static String unescaped(String escape) {
        char first = escape.charAt(0);
        if (first >= '0' && first <= '7') {
            return Character.toString(Integer.parseInt(escape, 8) & 0xFF);
        }
        int known = ESCAPES.indexOf(first);
        return escape.endsWith("\n") ? "" : known >= 0 ? ESCAPED.substring(known, known + 1) : escape;
    }
}
