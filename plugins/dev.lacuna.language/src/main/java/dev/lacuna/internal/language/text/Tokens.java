package dev.lacuna.internal.language.text;

import dev.lacuna.internal.core.report.Span;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens of a text, known by their index. Spaces and comments are not among them. */
public final class Tokens {
    private static final int RECENT_NAMES = 1024;

    private final String text;
    private final TokenKind[] kinds;
    private final int[] starts;
    private final int[] ends;
    private final List<Span> comments;

    /** The names that were last asked for, by a hash of their text. Most recur, and then cost no new string. Threads may race for a slot. */
    private final @Nullable String[] recentNames = new String[RECENT_NAMES];

    Tokens(String text, TokenKind[] kinds, int[] starts, int[] ends, List<Span> comments) {
        this.text = text;
        this.kinds = kinds;
        this.starts = starts;
        this.ends = ends;
        this.comments = List.copyOf(comments);
    }

    public static Tokens of(String text) {
        Tokens tokens = new Scanner(text).scan();
        Keywords.settle(tokens);
        return tokens;
    }

    /** No-break spaces, zero-width spaces and a byte order mark count too: they come with pasted text. */
    public static boolean isSpace(int character) {
        return (character <= ' ' || character >= 0x80)
                && (Character.isWhitespace(character)
                        || Character.isSpaceChar(character)
                        || character == 0xFEFF
                        || character == 0x200B);
    }

    public static boolean isLineEnd(int character) {
        return character == '\n' || character == '\r';
    }

    /** The name that a token's text stands for: without backquotes, and in Unicode's composed form. */
    public static String nameOf(String written) {
        String bare =
                written.length() > 2 && written.charAt(0) == '`' ? written.substring(1, written.length() - 1) : written;
        for (int i = 0; i < bare.length(); i++) {
            if (bare.charAt(i) > 0x7F) {
                return Normalizer.normalize(bare, Normalizer.Form.NFC);
            }
        }
        return bare;
    }

    public String text() {
        return text;
    }

    public int size() {
        return kinds.length;
    }

    public List<Span> comments() {
        return comments;
    }

    public TokenKind kind(int token) {
        return token >= 0 && token < kinds.length ? kinds[token] : TokenKind.NOTHING;
    }

    void retype(int token, TokenKind kind) {
        kinds[token] = kind;
    }

    public int start(int token) {
        return starts[token];
    }

    public int end(int token) {
        return ends[token];
    }

    public Span span(int token) {
        return span(token, token);
    }

    public Span span(int first, int last) {
        return Span.between(starts[first], ends[last]);
    }

    public String written(int token) {
        return text.substring(starts[token], ends[token]);
    }

    public String name(int token) {
        int length = ends[token] - starts[token];
        int slot = 0;
        for (int i = starts[token]; i < ends[token]; i++) {
            slot = (31 * slot + text.charAt(i)) % RECENT_NAMES;
        }
        String name = recentNames[slot];
        if (name == null || name.length() != length || !text.startsWith(name, starts[token])) {
            name = nameOf(written(token));
            recentNames[slot] = name;
        }
        return name;
    }

    /** The first token that starts at the offset or after it. */
    public int from(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 1;
    }

    /** Whether no other token stands before it on its line. The end of the text counts as a new line. */
    public boolean startsLine(int token) {
        if (token == 0 || token >= kinds.length) {
            return true;
        }
        for (int i = ends[token - 1]; i < starts[token]; i++) {
            if (isLineEnd(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The comment lines right above the token, without their slashes. */
    public String documentation(int token) {
        Deque<String> lines = new ArrayDeque<>();
        int below = starts[token];
        int found = Collections.binarySearch(comments, new Span(below, 0), Comparator.comparingInt(Span::offset));
        int earliest = token == 0 ? 0 : ends[token - 1];
        for (int i = -found - 2; i >= 0 && comments.get(i).offset() >= earliest; i--) {
            Span comment = comments.get(i);
            boolean trailsCode = token > 0 && lineBreaks(earliest, comment.offset(), 1) == 0;
            if (trailsCode || lineBreaks(comment.end(), below, 2) != 1) {
                break;
            }
            lines.addFirst(text.substring(comment.offset(), comment.end())
                    .replaceFirst("^/+", "")
                    .strip());
            below = comment.offset();
        }
        return String.join("\n", lines);
    }

    private int lineBreaks(int from, int to, int atMost) {
        int breaks = 0;
        for (int i = from; i < to && breaks < atMost; i++) {
            if (isLineEnd(text.charAt(i)) && !text.startsWith("\r\n", i)) {
                breaks++;
            }
        }
        return breaks;
    }
}
