package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.language.xtext.ast.Expression;
import java.util.List;

/** A term or a formula with precedence applied. Phrases are compared by identity. */
public final class Phrase {
    private final Expression source;
    private final int token;
    private final int first;
    private final int last;
    private final List<Phrase> operands;
    private final int depth;

    Phrase(Expression source, int token, int first, int last, List<Phrase> operands) {
        this.source = source;
        this.token = token;
        this.first = first;
        this.last = last;
        this.operands = operands;
        int deepest = -1;
        for (Phrase operand : operands) {
            deepest = Math.max(deepest, operand.depth);
        }
        this.depth = deepest + 1;
    }

    /** The operand, operator, connective or quantifier at the top. A group is here only if it has a sort. */
    public Expression source() {
        return source;
    }

    /** The token of the name or sign at the top. */
    public int token() {
        return token;
    }

    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    public List<Phrase> operands() {
        return operands;
    }

    int depth() {
        return depth;
    }

    Phrase inParentheses() {
        return new Phrase(source, token, first - 1, last + 1, operands);
    }
}
