package dev.lacuna.internal.formats.maude.syntax;

import dev.lacuna.internal.core.report.Span;
import java.util.List;

/** What stands at the top level of a file, other than the commands that change nothing for a reader. */
public sealed interface Item {
    /** {@code load}, {@code sload} or {@code in}. */
    record Load(String file, Span span) implements Item {}

    /** {@code set include BOOL off} and its like, which say what later modules import unasked. */
    record Automatic(String module, boolean protecting, boolean on) implements Item {}

    /**
     * A module, theory or view.
     *
     * @param header from the name up to the {@code is}
     * @param end the offset of the closing keyword
     * @param whole whether the text is all there
     */
    record Unit(Token keyword, List<Token> header, List<Statement> statements, int end, boolean whole) implements Item {
        public Token name() {
            return header.get(0);
        }

        public boolean isView() {
            return keyword.is("view");
        }

        public boolean isTheory() {
            return keyword.text().endsWith("th");
        }
    }

    /** The tokens of a statement without its period, and its place with it. */
    record Statement(List<Token> tokens, Span span) {
        public String keyword() {
            return tokens.get(0).text();
        }

        /** A cursor after the keyword. */
        public Cursor body() {
            return new Cursor(tokens, 1);
        }
    }
}
