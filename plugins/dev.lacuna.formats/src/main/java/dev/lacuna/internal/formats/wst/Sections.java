package dev.lacuna.internal.formats.wst;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.trs.Mistake;
import dev.lacuna.internal.formats.trs.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the sections of a file. A comment ends at the parenthesis that matches its first, whatever stands inside. People
 * also write comments whose parentheses do not match, and such a one ends before the next line that starts a section.
 */
final class Sections {
    private static final String KEYWORD = "[A-Z][A-Z_-]{2,}";
    private static final Set<String> REMARKS = Set.of("COMMENT", "PROOF", "STATUS");
    private static final Pattern KNOWN =
            Pattern.compile("\\([\\s\\p{Z}]*+(?:VAR|RULES|SIG|THEORY|STRATEGY|CONDITIONTYPE|REPLACEMENT-MAP|COMMENT|FUN"
                    + "|EQUATIONS|PROBLEM|STARTTERM|CONDITION)(?=[\\s\\p{Z}()])");
    private static final Pattern NEXT = Pattern.compile("(?m)^\\h*+(?=" + KNOWN.pattern() + ")");
    private static final Pattern BRACKETS = Pattern.compile("[()]");
    private static final Pattern BRACKETS_AND_STRINGS = Pattern.compile("[()]|\"[^\"\\r\\n]*+\"");

    /**
     * A section.
     *
     * @param end the offset of its closing parenthesis, or where it must be taken to end if it has none
     */
    record Section(int start, Tree keyword, int end, boolean closed) {
        /** The format lets any other word start a remark. One in capitals may be another tool's extension, though. */
        boolean isComment() {
            return REMARKS.contains(keyword.name()) || !keyword.name().matches(KEYWORD);
        }
    }

    private Sections() {}

    /** The sections, in order. Text that is in none is reported, unless it may be the rest of a comment. */
    static List<Section> of(String text, Consumer<Mistake> mistakes) {
        List<Section> sections = new ArrayList<>();
        Cursor cursor = new Cursor(text);
        Matcher next = NEXT.matcher(text);
        List<Map<Integer, Integer>> closings = List.of(closings(text, BRACKETS_AND_STRINGS), closings(text, BRACKETS));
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
                if (section.isComment()) {
                    section = comment(text, section, closings, mistakes);
                }
                sections.add(section);
                cursor.moveTo(section.closed() ? section.end() + 1 : limit);
            } catch (Mistake mistake) {
                mistakes.accept(mistake);
                cursor.moveTo(limit);
            }
        }
        return sections;
    }

    /** For each parenthesis that could start a section, since no name is right before it, the one that matches it. */
    private static Map<Integer, Integer> closings(String text, Pattern brackets) {
        Map<Integer, Integer> closings = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Matcher bracket = brackets.matcher(text); bracket.find(); ) {
            if (text.charAt(bracket.start()) == '(') {
                open.push(bracket.start());
            } else if (text.charAt(bracket.start()) == ')' && !open.isEmpty()) {
                int start = open.pop();
                if (start == 0 || text.charAt(start - 1) == ')' || Cursor.isBlank(text.charAt(start - 1))) {
                    closings.put(start, bracket.start());
                }
            }
        }
        return closings;
    }

    /** Takes the comment as it would be if its parentheses did not match. */
    private static Section comment(
            String text, Section guessed, List<Map<Integer, Integer>> closings, Consumer<Mistake> mistakes) {
        for (Map<Integer, Integer> closing : closings) {
            Integer end = closing.get(guessed.start());
            if (end != null && isFollowedBySection(text, end + 1, text.length())) {
                return new Section(guessed.start(), guessed.keyword(), end, true);
            }
        }
        Matcher inside = KNOWN.matcher(text).region(guessed.start() + 1, Math.max(guessed.start() + 1, guessed.end()));
        if (inside.find()) {
            mistakes.accept(new Mistake(
                    Code.SYNTAX,
                    Span.between(inside.start(), inside.end()),
                    "this may be a section, or part of the comment before it, whose parentheses do not match"));
        }
        return guessed;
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
        return cursor.position() >= limit || (cursor.accept("(") && cursor.seesName());
    }
}
