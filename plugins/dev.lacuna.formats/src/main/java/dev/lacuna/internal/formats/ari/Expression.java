package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.trs.Mistake;
import dev.lacuna.internal.formats.trs.Tree;
import java.util.List;

/** An S-expression: an atom, or a list, whose text is empty. */
record Expression(String text, boolean quoted, List<Expression> items, Span span) {
    boolean isList() {
        return text.isEmpty() && !quoted;
    }

    boolean is(String word) {
        return !quoted && text.equals(word);
    }

    /** The word that a list starts with, or the empty text. */
    String keyword() {
        return items.isEmpty() || items.get(0).quoted ? "" : items.get(0).text;
    }

    Expression item(int index, String what) {
        if (index >= items.size()) {
            throw new Mistake(Code.SYNTAX, isList() ? new Span(span.end() - 1, 1) : span, "expected " + what);
        }
        return items.get(index);
    }

    /** This atom as a name. */
    Tree name(String what) {
        if (text.isEmpty()) {
            throw unexpected(what);
        }
        return new Tree(text, span);
    }

    Mistake unexpected(String what) {
        return new Mistake(
                Code.SYNTAX, span, "expected " + what + ", but found " + (isList() ? "a list" : "`" + text + "`"));
    }
}
