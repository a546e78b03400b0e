package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;

/** Says which tokens of one declaration have a space before them. It is asked about each in turn. */
final class Spacing {
    private final Tokens tokens;
    private boolean inSignature;
    private boolean inBinders;
    private boolean inBrackets;

    Spacing(Tokens tokens, Statement declaration) {
        this.tokens = tokens;
        TokenKind keyword = tokens.kind(declaration.first());
        this.inSignature = keyword != TokenKind.RULE && !keyword.startsQuery();
    }

    boolean isSpacedBefore(int token) {
        TokenKind before = tokens.kind(token - 1);
        inSignature &= before != TokenKind.OPEN_BRACKET;
        inBrackets = before == TokenKind.OPEN_BRACKET || (inBrackets && before != TokenKind.CLOSE_BRACKET);
        inBinders = before.isQuantifier() || (inBinders && before != TokenKind.DOT);
        return switch (tokens.kind(token)) {
            case COMMA, CLOSE, CLOSE_BRACKET, HASH -> false;
            case COLON -> inSignature || inBinders;
            case OPEN -> before != TokenKind.NAME && isSpacedAfter(token - 1);
            default -> isSpacedAfter(token - 1);
        };
    }

    private boolean isSpacedAfter(int token) {
        return switch (tokens.kind(token)) {
            case OPEN, OPEN_BRACKET, HASH, NOT -> false;
            case COLON -> inSignature || inBinders || (inBrackets && tokens.kind(token - 1) == TokenKind.NAME);
            case MINUS -> inSignature || tokens.kind(token - 1).endsOperand();
            default -> true;
        };
    }
}
