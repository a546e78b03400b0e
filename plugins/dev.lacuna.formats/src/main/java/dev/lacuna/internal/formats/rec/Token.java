package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;

/** A word or a sign, with its place. */
record Token(Type type, String text, Source source, Span span, boolean startsLine) {
    /** What the parser tells apart. */
    enum Type {
        NAME,
        /** A word of the format itself, such as {@code RULES}. */
        SECTION,
        SIGN,
        /** {@code #include}; the text is the file's name. */
        INCLUDE,
        /** A block from {@code META} to {@code END-META}: a script that prints text of the spec. */
        META,
        END
    }

    boolean is(String spelling) {
        return type != Type.INCLUDE && text.equals(spelling);
    }

    Span visible() {
        return source.visible(span);
    }

    Problem problem(Code code, String message) {
        return source.report(new Problem(code, span, message));
    }
}
