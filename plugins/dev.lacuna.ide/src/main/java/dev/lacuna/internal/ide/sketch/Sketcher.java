package dev.lacuna.internal.ide.sketch;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.ide.sketch.Sketch.Form;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Precedence climbing that never fails: it makes up missing operands and parentheses, and stops where it is lost. */
final class Sketcher {
    /** Bounds the recursion, far beyond what a term within the limit on nesting needs. */
    private static final int MOST_TOKENS = 30 * DeepStack.MAX_NESTING;

    private final Tokens tokens;
    private final int last;
    private int next;

    Sketcher(Tokens tokens, Statement declaration) {
        this.tokens = tokens;
        this.last = Math.min(declaration.last(), declaration.first() + MOST_TOKENS);
        this.next = declaration.first() + 1;
    }

    Sketch sketch() {
        if (kind() == TokenKind.VALID || kind() == TokenKind.REDUCIBLE) {
            next++;
        }
        if (kind() == TokenKind.OPEN_BRACKET) {
            while (next <= last && !accept(TokenKind.CLOSE_BRACKET)) {
                next++;
            }
        }
        return climb(0);
    }

    private TokenKind kind() {
        return next <= last ? tokens.kind(next) : TokenKind.NOTHING;
    }

    private boolean accept(TokenKind wanted) {
        boolean found = kind() == wanted;
        next += found ? 1 : 0;
        return found;
    }

    private Sketch climb(int loosest) {
        int first = next;
        Sketch left = operand();
        while (next <= last) {
            Optional<Binding> binding = Binding.infix(tokens, next).filter(found -> found.level() >= loosest);
            if (binding.isEmpty()) {
                break;
            }
            int token = next++;
            Sketch right = climb(binding.get().level() + (binding.get().side() == Fixity.Side.RIGHT ? 0 : 1));
            left = new Sketch(Form.INFIX, token, first, next - 1, 0, List.of(left, right));
        }
        return left;
    }

    /** Inside parentheses, an arrow or an {@code if} shows that they were left open. */
    private Sketch inner() {
        return climb(Binding.prefix(TokenKind.FORALL).level());
    }

    private Sketch operand() {
        int token = next;
        return switch (kind()) {
            case FORALL, EXISTS, NOT, MINUS -> prefixed(token);
            case OPEN -> group(token);
            case NAME, RESERVED, DECIMAL, HOLE, WILDCARD -> named(token);
            default -> new Sketch(Form.MISSING, token, token, token - 1, 0, List.of());
        };
    }

    private Sketch prefixed(int token) {
        TokenKind sign = tokens.kind(next++);
        if (sign.isQuantifier()) {
            while (kind() == TokenKind.NAME || kind() == TokenKind.COMMA || kind() == TokenKind.COLON) {
                next++;
            }
            accept(TokenKind.DOT);
        }
        Sketch operand = climb(Binding.prefix(sign).level());
        return new Sketch(Form.PREFIX, token, token, next - 1, 0, List.of(operand));
    }

    private Sketch group(int open) {
        next++;
        Sketch inside = inner();
        if (!accept(TokenKind.CLOSE)) {
            return inside;
        }
        Sketch group = new Sketch(
                inside.form(),
                inside.token(),
                inside.first(),
                inside.last(),
                inside.parentheses() + 1,
                inside.operands());
        return accept(TokenKind.COLON) && accept(TokenKind.NAME)
                ? new Sketch(Form.SORTED, open, open, next - 1, 0, List.of(group))
                : group;
    }

    private Sketch named(int token) {
        next++;
        Form form = Form.NAMED;
        List<Sketch> arguments = new ArrayList<>();
        if (accept(TokenKind.COLON)) {
            form = accept(TokenKind.NAME) ? Form.SORTED : form;
        } else if (accept(TokenKind.HASH)) {
            form = Form.NUMBERED;
            accept(TokenKind.NAME);
        } else if (accept(TokenKind.OPEN)) {
            do {
                arguments.add(inner());
            } while (accept(TokenKind.COMMA));
            accept(TokenKind.CLOSE);
        }
        return new Sketch(form, token, token, next - 1, 0, arguments);
    }
}
