package dev.lacuna.internal.language.text;

/**
 * Decides which keywords are meant as names. Two operands never stand side by side, so after an operand a soft keyword
 * is a keyword, and where an operand is due it is a name. That settles every correct text. In a half-typed one, as in
 * {@code rule f(x) ->} above {@code sort List}, the next token shows that a declaration starts all the same.
 */
final class Keywords {
    private Keywords() {}

    static void settle(Tokens tokens) {
        boolean inQuery = false;
        boolean inBrackets = false;
        for (int i = 0; i < tokens.size(); i++) {
            TokenKind kind = tokens.kind(i);
            inBrackets = kind == TokenKind.OPEN_BRACKET
                    || (inBrackets && kind != TokenKind.CLOSE_BRACKET && !tokens.startsLine(i));
            if (!kind.isKeyword()) {
                continue;
            }
            if (operandIsDue(tokens.kind(i - 1), inQuery)) {
                if (kind.isSoft() && (inBrackets || !introducesSomething(tokens, i))) {
                    tokens.retype(i, TokenKind.NAME);
                } else if (!kind.isSoft() && isMeantAsName(tokens, i)) {
                    tokens.retype(i, TokenKind.RESERVED);
                }
            }
            if (tokens.kind(i).startsDeclaration()) {
                inQuery = kind.startsQuery();
            }
        }
    }

    /** A query's options come before its formula, while a profile's attributes end the declaration. */
    private static boolean operandIsDue(TokenKind previous, boolean inQuery) {
        return switch (previous) {
            case CLOSE_BRACKET -> inQuery;
            case CHECK, OTHERWISE, END, INVALID, NOTHING -> false;
            default -> !previous.endsOperand();
        };
    }

    private static boolean introducesSomething(Tokens tokens, int keyword) {
        TokenKind next = tokens.kind(keyword + 1);
        return switch (tokens.kind(keyword)) {
            case VALID, REDUCIBLE -> false;
            case CHECK -> next == TokenKind.VALID || next == TokenKind.REDUCIBLE;
            default -> next == TokenKind.NAME || next.isQuantifier();
        };
    }

    private static boolean isMeantAsName(Tokens tokens, int keyword) {
        TokenKind kind = tokens.kind(keyword);
        TokenKind next = tokens.kind(keyword + 1);
        if (kind.isQuantifier() || kind == TokenKind.OTHERWISE) {
            return next == TokenKind.COLON || next == TokenKind.COMMA || next == TokenKind.OPEN;
        }
        if (tokens.startsLine(keyword) || next == TokenKind.NOTHING || next == TokenKind.SPEC) {
            return false;
        }
        return next != TokenKind.NAME || tokens.startsLine(keyword + 1);
    }
}
