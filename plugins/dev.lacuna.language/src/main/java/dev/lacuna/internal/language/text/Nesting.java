package dev.lacuna.internal.language.text;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.print.Fixity;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Sees from the tokens alone that a declaration is nested too deep, so that no tree of millions of nodes is built for it. Open
 * parentheses nest, and so do a run of prefixes, a chain of operators or arrows of one level, and quantifiers. The other
 * cases are found in the tree.
 */
public final class Nesting {
    private static final int QUANTIFIER = 0;
    private static final int IFF = 1;
    private static final int IMPLIES = 2;
    private static final int OPERATORS = 3;
    private static final int LEVELS = OPERATORS + Fixity.values().length;

    private static final Set<TokenKind> WITHIN_A_BINDER =
            EnumSet.of(TokenKind.NAME, TokenKind.RESERVED, TokenKind.COMMA, TokenKind.COLON);
    private static final Set<TokenKind> WITHIN_A_FORMULA = EnumSet.of(
            TokenKind.OR, TokenKind.AND, TokenKind.EQUALS, TokenKind.DIFFERS, TokenKind.COLON, TokenKind.DOT);

    private Nesting() {}

    /** The first token of the run that is too deep, if one is seen to be. */
    public static OptionalInt pastTheLimit(Tokens tokens, Statement run) {
        if (run.last() - run.first() <= DeepStack.MAX_NESTING) {
            return OptionalInt.empty();
        }
        // For each open parenthesis, the length of the chain so far at each level.
        Deque<int[]> chains = new ArrayDeque<>(List.of(new int[LEVELS]));
        int prefixes = 0;
        boolean inBinder = false;
        for (int token = run.first(); token <= run.last(); token++) {
            TokenKind kind = tokens.kind(token);
            boolean afterOperand = tokens.kind(token - 1).endsOperand();
            int depth = 0;
            inBinder = kind.isQuantifier() || (inBinder && WITHIN_A_BINDER.contains(kind));
            if (kind == TokenKind.OPEN) {
                chains.push(new int[LEVELS]);
                depth = chains.size() - 1;
            } else if (kind == TokenKind.CLOSE && chains.size() > 1) {
                chains.pop();
            } else if (kind == TokenKind.NOT || (kind == TokenKind.MINUS && !afterOperand)) {
                depth = ++prefixes;
            } else if (kind.isOperator() || kind == TokenKind.IFF || kind == TokenKind.IMPLIES || kind.isQuantifier()) {
                prefixes = 0;
                int level = level(tokens, token);
                Arrays.fill(chains.element(), level + 1, LEVELS, 0);
                depth = ++chains.element()[level];
            } else if (!kind.endsOperand()) {
                prefixes = 0;
                Arrays.fill(chains.element(), inBinder || WITHIN_A_FORMULA.contains(kind) ? OPERATORS : 0, LEVELS, 0);
            }
            if (depth > DeepStack.MAX_NESTING) {
                return OptionalInt.of(token);
            }
        }
        return OptionalInt.empty();
    }

    @SuppressWarnings("EnumOrdinal") // Fixity is declared from loosest to tightest.
    private static int level(Tokens tokens, int token) {
        return switch (tokens.kind(token)) {
            case FORALL, EXISTS -> QUANTIFIER;
            case IFF -> IFF;
            case IMPLIES -> IMPLIES;
            default -> OPERATORS + Fixity.of(tokens.name(token), 2).ordinal();
        };
    }
}
