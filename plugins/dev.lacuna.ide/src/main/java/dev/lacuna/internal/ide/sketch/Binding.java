package dev.lacuna.internal.ide.sketch;

import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** How tightly a sign binds, and to which side. The connectives are looser than every declared operator. */
public record Binding(int level, Fixity.Side side) {
    private static final List<TokenKind> LOOSEST_FIRST = List.of(
            TokenKind.IF,
            TokenKind.ARROW,
            TokenKind.FORALL,
            TokenKind.IFF,
            TokenKind.IMPLIES,
            TokenKind.OR,
            TokenKind.AND,
            TokenKind.NOT,
            TokenKind.EQUALS);

    public static Binding of(Fixity fixity) {
        return new Binding(LOOSEST_FIRST.size() + Arrays.asList(Fixity.values()).indexOf(fixity), fixity.side());
    }

    /** The binding of the sign at the top of a part. */
    public static Binding of(Sketch part, Tokens tokens) {
        return switch (part.form()) {
            case INFIX -> infix(tokens, part.token()).orElseThrow();
            case PREFIX -> prefix(tokens.kind(part.token()));
            default -> of(Fixity.APPLICATION);
        };
    }

    static Binding prefix(TokenKind kind) {
        return kind == TokenKind.MINUS
                ? of(Fixity.NEGATION)
                : connective(kind == TokenKind.NOT ? kind : TokenKind.FORALL);
    }

    static Optional<Binding> infix(Tokens tokens, int token) {
        return switch (tokens.kind(token)) {
            case IF, ARROW, IFF, IMPLIES, OR, AND -> Optional.of(connective(tokens.kind(token)));
            case EQUALS, DIFFERS -> Optional.of(connective(TokenKind.EQUALS));
            case OPERATOR, MINUS, LESS -> Optional.of(of(Fixity.of(tokens.written(token), 2)));
            default -> Optional.empty();
        };
    }

    private static Binding connective(TokenKind kind) {
        return new Binding(LOOSEST_FIRST.indexOf(kind), Fixity.Side.RIGHT);
    }

    /** Whether an operand with that binding needs parentheses on that side of this sign. */
    public boolean encloses(Binding operand, Fixity.Side where) {
        return operand.level < level || (operand.level == level && side != where);
    }
}
