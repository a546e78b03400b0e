package dev.lacuna.internal.formats.wst;

import dev.lacuna.internal.formats.trs.Mistake;
import dev.lacuna.internal.formats.trs.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the sections of a file. A comment is any text, so its parentheses need not match. */
final class Sections {
    private static final Pattern KNOWN = Pattern.compile(
            "\\([\\s\\p{Z}]*+(?:VAR|RULES|SIG|THEORY|STRATEGY|CONDITIONTYPE|REPLACEMENT-MAP|COMMENT|FUN)(?=[\\s\\p{Z}()])");
    private static final Pattern NEXT = Pattern.compile("(?m)^\\h*+(?=" + KNOWN.pattern() + ")");
    private static final Set<String> PARSED =
            Set.of("VAR", "RULES", "SIG", "THEORY", "STRATEGY", "CONDITIONTYPE", "REPLACEMENT-MAP", "FUN");

    /**
     * A section.
     *
     * @param end the offset of its closing parenthesis, or where it must be taken to end if it has none
     */
    record Section(int start, Tree keyword, int end, boolean closed) {
        boolean isComment() {
            return !PARSED.contains(keyword.name());
        }
    }

    private Sections() {}

    /** The sections, in order. Text that is in none is reported, unless it may be the rest of a comment. */
    static List<Section> of(String text, Consumer<Mistake> mistakes) {
        List<Section> sections = new ArrayList<>();
        Cursor cursor = new Cursor(text);
        Matcher next = NEXT.matcher(text);
        int limit = 0;
        while (!cursor.atEnd()) {
            int start = cursor.position();
            if (limit <= start) {
                limit = next.find(start + 1) ? next.end() : text.length();
            }
            try {
                cursor.expect("(");
                Tree keyword = cursor.name("a section such as `RULES`", false);
                Section section = section(text, start, keyword, limit);
                sections.add(section);
                cursor.moveTo(section.closed() ? section.end() + 1 : limit);
            } catch (Mistake mistake) {
                mistakes.accept(mistake);
                cursor.moveTo(limit);
            }
        }
        return sections;
    }

    private static Section section(String text, int start, Tree keyword, int limit) {
        int depth = 0;
        for (int at = start; at < limit; at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (depth <= 0 && text.charAt(at) == ')' && isFollowedBySection(text, at + 1, limit)) {
                return new Section(start, keyword, at, true);
            }
        }
        int end = limit;
        while (end > keyword.span().end() && Cursor.isBlank(text.charAt(end - 1))) {
            end--;
        }
        // A parenthesis that has its line to itself closes the section, whatever is missing inside.
        String body = text.substring(start, end);
        String lastLine = body.substring(Math.max(body.lastIndexOf('\n'), body.lastIndexOf('\r')) + 1);
        boolean closed = body.endsWith(")") && (depth <= 0 || lastLine.strip().equals(")"));
        return new Section(start, keyword, closed ? end - 1 : end, closed);
    }

    private static boolean isFollowedBySection(String text, int offset, int limit) {
        Cursor cursor = new Cursor(text);
        cursor.moveTo(offset);
        return cursor.position() >= limit
                || (cursor.accept("(")
                        && cursor.seesName()
                        && cursor.name("", false).name().matches("[A-Z][A-Z-]{2,}|from"));
    }
}
