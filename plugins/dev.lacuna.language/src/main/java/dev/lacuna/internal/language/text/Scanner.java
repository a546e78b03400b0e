package dev.lacuna.internal.language.text;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Cuts text into tokens by longest match. It never fails: what fits no token becomes an invalid one. */
final class Scanner {
    private record Spelling(String text, TokenKind kind) {}

    private static final int FIRST_LOOK_AT_NESTING = 1 << 15;
    private static final int LONGEST_KEYWORD = "otherwise".length();
    private static final Map<String, TokenKind> WORDS = new HashMap<>();
    private static final Map<Character, List<Spelling>> SIGNS = new HashMap<>();

    static {
        for (TokenKind kind : TokenKind.values()) {
            for (String text : kind.spellings()) {
                if (Notation.isNamePart(text.charAt(0))) {
                    WORDS.put(text, kind);
                } else {
                    SIGNS.computeIfAbsent(text.charAt(0), first -> new ArrayList<>())
                            .add(new Spelling(text, kind));
                }
            }
        }
        Comparator<Spelling> longestFirst = Comparator.comparingInt(sign -> -sign.text.length());
        SIGNS.values().forEach(signs -> signs.sort(longestFirst));
    }

    private final String text;
    private final List<Span> comments = new ArrayList<>();
    private TokenKind[] kinds = new TokenKind[64];
    private int[] starts = new int[64];
    private int[] ends = new int[64];
    private int count;
    private int position;
    private int lastKeyword;
    private boolean tooDeep;

    Scanner(String text) {
        this.text = text;
    }

    Tokens scan() {
        while (position < text.length()) {
            int character = text.codePointAt(position);
            if (Tokens.isSpace(character)) {
                position++;
            } else if (Notation.isNamePart(character)) {
                word();
            } else if (character == '`') {
                quotedName();
            } else if (character == '/' && text.startsWith("//", position)) {
                int end = skip(position, next -> !Tokens.isLineEnd(next));
                comments.add(Span.between(position, end));
                position = end;
            } else {
                sign(character);
            }
        }
        return new Tokens(
                text, Arrays.copyOf(kinds, count), Arrays.copyOf(starts, count), Arrays.copyOf(ends, count), comments);
    }

    private void word() {
        int end = skip(position, Notation::isNamePart);
        if (text.startsWith(".", end) && skip(position, Scanner::isDigit) == end) {
            int fractionEnd = skip(end + 1, Scanner::isDigit);
            if (fractionEnd > end + 1) {
                add(TokenKind.DECIMAL, fractionEnd);
                return;
            }
        }
        boolean mayBeKeyword =
                end - position <= LONGEST_KEYWORD && (end - position > 1 || text.charAt(position) == '_');
        add(mayBeKeyword ? WORDS.getOrDefault(text.substring(position, end), TokenKind.NAME) : TokenKind.NAME, end);
    }

    private void quotedName() {
        int close = skip(position + 1, next -> next != '`' && !Tokens.isLineEnd(next));
        if (text.startsWith("`", close)) {
            add(close > position + 1 ? TokenKind.NAME : TokenKind.INVALID, close + 1);
        } else {
            add(TokenKind.INVALID, position + 1);
        }
    }

    private void sign(int character) {
        if (character == '/' && text.startsWith("/*", position)) {
            // One invalid token for a whole block comment, so that the words in it start no declarations.
            int close = text.indexOf("*/", position + 2);
            add(TokenKind.INVALID, close < 0 ? text.length() : close + 2);
            return;
        }
        for (Spelling sign : tooDeep ? List.<Spelling>of() : SIGNS.getOrDefault(text.charAt(position), List.of())) {
            if (text.startsWith(sign.text, position)) {
                add(sign.kind, position + sign.text.length());
                return;
            }
        }
        add(TokenKind.INVALID, position + Character.charCount(character));
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private int skip(int from, IntPredicate accepted) {
        int end = from;
        while (end < text.length() && accepted.test(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** Past the limit on nesting, the rest of a declaration is one invalid token, which could otherwise be millions. */
    private void add(TokenKind kind, int end) {
        if (tooDeep && !kind.startsDeclaration() && kind != TokenKind.END && kind != TokenKind.SPEC) {
            while (!comments.isEmpty() && comments.get(comments.size() - 1).offset() > starts[count - 1]) {
                comments.remove(comments.size() - 1);
            }
            ends[count - 1] = end;
            position = end;
            return;
        }
        lastKeyword = kind.isKeyword() && !kind.isQuantifier() ? count : lastKeyword;
        int run = count - lastKeyword;
        tooDeep = run >= FIRST_LOOK_AT_NESTING
                && Integer.bitCount(run) == 1
                && Nesting.pastTheLimit(
                                new Tokens(text, kinds, starts, ends, List.of()), new Statement(lastKeyword, count - 1))
                        .isPresent();
        append(tooDeep ? TokenKind.INVALID : kind, end);
    }

    private void append(TokenKind kind, int end) {
        if (count == kinds.length) {
            kinds = Arrays.copyOf(kinds, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        kinds[count] = kind;
        starts[count] = position;
        ends[count++] = end;
        position = end;
    }
}
