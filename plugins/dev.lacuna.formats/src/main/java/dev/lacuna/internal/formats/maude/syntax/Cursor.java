package dev.lacuna.internal.formats.maude.syntax;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import java.util.List;
import java.util.Set;

/** A position in the tokens of one statement. */
public final class Cursor {
    private static final Set<String> NO_SORTS = Set.of(":", "->", "~>", "<", ".", "=");

    private final List<Token> tokens;
    private int at;

    /** Starts at an index of tokens, of which there is at least one. */
    public Cursor(List<Token> tokens, int at) {
        this.tokens = tokens;
        this.at = at;
    }

    public int position() {
        return at;
    }

    public boolean atEnd() {
        return at >= tokens.size();
    }

    public boolean sees(String word) {
        return !atEnd() && tokens.get(at).is(word);
    }

    public boolean accept(String word) {
        boolean seen = sees(word);
        at += seen ? 1 : 0;
        return seen;
    }

    public void expect(String word) {
        if (!accept(word)) {
            throw expected("`" + word + "`");
        }
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw expected("a period, with a space before it,");
        }
    }

    public Token next(String what) {
        if (atEnd()) {
            throw expected(what);
        }
        return tokens.get(at++);
    }

    /** The next token, which is no bracket or comma. */
    public Token word(String what) {
        if (atEnd() || Lexer.standsAlone(tokens.get(at).text().charAt(0))) {
            throw expected(what);
        }
        return next(what);
    }

    public Malformed expected(String what) {
        Token near = tokens.get(Math.min(at, tokens.size() - 1));
        return new Malformed(
                Code.SYNTAX,
                near.span(),
                "expected " + what + (atEnd() ? " after `" : " before `") + near.text() + "`");
    }

    /** From the token at an earlier position to the last one taken. */
    public Span since(int start) {
        return Token.span(tokens.subList(start, Math.max(at, start + 1)));
    }

    /** Takes at least one token, and stops at one of the words outside parentheses, or at the end. */
    public List<Token> until(Set<String> words) {
        int start = at;
        int open = next("a name").nesting();
        while (!atEnd() && (open > 0 || !words.contains(tokens.get(at).text()))) {
            open += tokens.get(at++).nesting();
        }
        return tokens.subList(start, at);
    }

    /** What stands between the next parenthesis and its partner. */
    public List<Token> parenthesised() {
        expect("(");
        int start = at;
        for (int open = 1; open > 0; ) {
            open += next("`)`").nesting();
        }
        return tokens.subList(start, at - 1);
    }

    /** A sort such as {@code Map{Nat,List{X}}}, written without spaces. */
    public String sort() {
        if (!atEnd() && NO_SORTS.contains(tokens.get(at).text())) {
            throw expected("a sort");
        }
        return withBraces(word("a sort").text());
    }

    /** The name with the groups in braces that follow it. */
    public String withBraces(String name) {
        StringBuilder whole = new StringBuilder(name);
        for (int open = 0; open > 0 || sees("{"); ) {
            Token token = next("`}`");
            open += token.is("{") ? 1 : token.is("}") ? -1 : 0;
            whole.append(token.text());
        }
        return whole.toString().replace("`", "");
    }

    /** A sort, or a kind, which is written as its first sort in brackets. */
    public String type() {
        if (!accept("[")) {
            return sort();
        }
        String first = sort();
        while (accept(",")) {
            sort();
        }
        expect("]");
        return "[" + first + "]";
    }
}
