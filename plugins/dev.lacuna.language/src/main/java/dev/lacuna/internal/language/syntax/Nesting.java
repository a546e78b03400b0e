package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;

/**
 * Sees from the tokens alone that a declaration is nested too deep, so that no tree of millions of nodes is built for it. Open
 * parentheses nest, and so do a run of prefixes and a chain of operators of one level. {@link Precedence} finds the other cases.
 */
final class Nesting {
    private Nesting() {}

    static OptionalInt pastTheLimit(Tokens tokens, Statement declaration) {
        if (declaration.last() - declaration.first() <= DeepStack.MAX_NESTING) {
            return OptionalInt.empty();
        }
        // For each open parenthesis, the length of the chain so far at each level.
        Deque<int[]> chains = new ArrayDeque<>(List.of(new int[Precedence.LEVELS]));
        int prefixes = 0;
        for (int token = declaration.first(); token <= declaration.last(); token++) {
            TokenKind kind = tokens.kind(token);
            int depth = 0;
            if (kind == TokenKind.OPEN) {
                chains.push(new int[Precedence.LEVELS]);
                depth = chains.size() - 1;
            } else if (kind == TokenKind.CLOSE && chains.size() > 1) {
                chains.pop();
            } else if (kind == TokenKind.NOT
                    || kind == TokenKind.FORALL
                    || kind == TokenKind.EXISTS
                    || (kind == TokenKind.MINUS && !tokens.kind(token - 1).endsOperand())) {
                depth = ++prefixes;
            } else if (tokens.kind(token - 1).endsOperand() && Precedence.isInfix(kind)) {
                prefixes = 0;
                int level = Precedence.level(tokens, token);
                Arrays.fill(chains.element(), level + 1, Precedence.LEVELS, 0);
                depth = kind == TokenKind.AND || kind == TokenKind.OR ? 0 : ++chains.element()[level];
            } else if (kind == TokenKind.COMMA || kind == TokenKind.ARROW || kind == TokenKind.IF) {
                prefixes = 0;
                Arrays.fill(chains.element(), 0);
            }
            if (depth > DeepStack.MAX_NESTING) {
                return OptionalInt.of(token);
            }
        }
        return OptionalInt.empty();
    }
}
