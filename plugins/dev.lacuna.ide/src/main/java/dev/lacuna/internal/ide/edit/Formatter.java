package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rewrites the white space between tokens and comments, and nothing else. Each declaration gets a line of its own and
 * the usual spaces. The author's line breaks inside a declaration stay, as do single blank lines and the distance to a
 * comment at the end of a line. A spec with a syntax error is left alone, since its layout decides how it is read.
 */
public final class Formatter {
    private final Tokens tokens;
    private final String text;
    private final String unit;
    private final String newline;
    private final List<Edit> edits = new ArrayList<>();
    private int nextComment;

    private Formatter(Tokens tokens, String unit) {
        this.tokens = tokens;
        this.text = tokens.text();
        this.unit = unit;
        this.newline = TextLines.newline(text, 0);
    }

    /**
     * The edits that format the file.
     *
     * @param unit one level of indentation, such as two spaces or a tab
     */
    public static Change format(ReadFile file, String unit) {
        Formatter formatter = new Formatter(file.tokens(), unit);
        boolean afterSoundText = true;
        for (Section section : file.outline().sections()) {
            boolean sound = isSound(section, file);
            if (sound) {
                formatter.section(section, afterSoundText);
            }
            afterSoundText = sound;
        }
        if (afterSoundText && !file.specs().isEmpty()) {
            formatter.gap(file.tokens().size(), "", 0, 0, 1);
        }
        return new Change(formatter.edits);
    }

    private static boolean isSound(Section section, ReadFile file) {
        Span span = file.tokens().span(section.keyword(), section.last());
        return section.stray().isEmpty()
                && file.tokens().kind(section.last()) == TokenKind.END
                && file.problems().stream()
                        .noneMatch(problem -> problem.code() == Code.SYNTAX
                                && span.touches(problem.span().offset())
                                && !isImport(section, problem, file.tokens()));
    }

    /** An import repeats the error of another file, with its code. */
    private static boolean isImport(Section section, Problem problem, Tokens tokens) {
        return section.declarationOf(tokens.from(problem.span().offset()))
                .filter(declaration -> tokens.kind(declaration.first()) == TokenKind.IMPORT
                        || tokens.kind(declaration.first()) == TokenKind.EXTEND)
                .filter(declaration -> (declaration.last() - declaration.first()) % 2 == 1
                        && IntStream.rangeClosed(1, declaration.last() - declaration.first())
                                .allMatch(i -> tokens.kind(declaration.first() + i)
                                        == (i % 2 == 1 ? TokenKind.NAME : TokenKind.COMMA)))
                .isPresent();
    }

    private void section(Section section, boolean afterSoundText) {
        if (afterSoundText) {
            gap(section.keyword(), "", 0, 0, 2);
        }
        gap(section.keyword() + 1, " ", 1, 1, 0);
        for (Statement declaration : section.declarations()) {
            gap(declaration.first(), "", 1, 1, 1);
            Spacing spacing = new Spacing(tokens, declaration);
            for (int token = declaration.first() + 1; token <= declaration.last(); token++) {
                gap(token, spacing.isSpacedBefore(token) ? " " : "", 2, 2, 0);
            }
        }
        gap(section.last(), "", 0, 1, 1);
    }

    /**
     * Formats what lies between a token and the one before it.
     *
     * @param inline what goes there if they stay on one line
     * @param leastBreaks how many line breaks must follow the line of the token before
     */
    private void gap(int token, String inline, int level, int commentLevel, int leastBreaks) {
        int from = token == 0 ? (text.startsWith("\uFEFF") ? 1 : 0) : tokens.end(token - 1);
        int to = token < tokens.size() ? tokens.start(token) : text.length();
        boolean atStart = token == 0;
        int required = leastBreaks;
        List<Span> comments = tokens.comments();
        for (; nextComment < comments.size() && comments.get(nextComment).offset() < to; nextComment++) {
            Span comment = comments.get(nextComment);
            if (comment.offset() < from) {
                continue;
            }
            int breaks = breaks(from, comment.offset());
            if (atStart || breaks > 0) {
                put(from, comment.offset(), atStart ? "" : lines(Math.max(breaks, required), commentLevel));
                required = 0;
            } else if (from == comment.offset()) {
                put(from, from, " ");
            }
            from = comment.end();
            atStart = false;
        }
        int breaks = token == tokens.size() ? 1 : Math.max(breaks(from, to), required);
        put(from, to, atStart ? "" : breaks == 0 ? inline : lines(breaks, level));
    }

    private String lines(int breaks, int level) {
        return newline.repeat(Math.min(breaks, 2)) + unit.repeat(level);
    }

    private int breaks(int from, int to) {
        return (int) IntStream.range(from, to)
                .filter(i -> Tokens.isLineEnd(text.charAt(i)) && !text.startsWith("\r\n", i))
                .count();
    }

    private void put(int from, int to, String space) {
        if (to - from != space.length() || !text.startsWith(space, from)) {
            edits.add(new Edit(Span.between(from, to), space));
        }
    }
}
