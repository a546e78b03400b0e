package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.language.xtext.ast.Application;
import dev.lacuna.internal.language.xtext.ast.Chain;
import dev.lacuna.internal.language.xtext.ast.Expression;
import dev.lacuna.internal.language.xtext.ast.Group;
import dev.lacuna.internal.language.xtext.ast.InlineVariable;
import dev.lacuna.internal.language.xtext.ast.Minus;
import dev.lacuna.internal.language.xtext.ast.Negation;
import dev.lacuna.internal.language.xtext.ast.OpaqueValue;
import dev.lacuna.internal.language.xtext.ast.Quantifier;
import dev.lacuna.internal.language.xtext.ast.Wildcard;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns the parser's flat chains into trees by precedence climbing. A prefix may follow any operator, as in {@code
 * 2 ^ -x} or {@code p /\ forall x . q}, and takes as much as its own level allows.
 */
public final class Precedence {
    private static final int QUANTIFIER = 0;
    private static final int IFF = 1;
    private static final int IMPLIES = 2;
    private static final int OR = 3;
    private static final int AND = 4;
    private static final int NOT = 5;
    private static final int EQUATION = 6;

    private record Binding(int level, Fixity.Side side) {}

    private final Tokens tokens;
    private final List<Expression> parts;
    private int next;

    private Precedence(Tokens tokens, List<Expression> parts) {
        this.tokens = tokens;
        this.parts = parts;
    }

    /**
     * The tree of an expression that has no syntax error, and starts at the given token.
     *
     * @throws Rejected if it chains operators that do not chain, or is nested too deep
     */
    public static Phrase apply(Tokens tokens, Expression expression, int first) {
        return new Precedence(tokens, List.of()).operand(expression, first, 0);
    }

    static Problem tooDeep(Span span) {
        return new Problem(Code.LIMIT, span, DeepStack.TOO_DEEP);
    }

    private Phrase climb(int loosest, int first, int nesting) {
        Phrase left = prefixed(first, nesting);
        int unchainable = -1;
        while (next < parts.size()) {
            int token = left.last() + 1;
            Binding binding = binding(token);
            if (binding.level < loosest) {
                break;
            } else if (binding.level == unchainable) {
                throw new Rejected(
                        Code.SYNTAX,
                        tokens.span(token),
                        Unexpected.quote(tokens, left.token()) + " and " + Unexpected.quote(tokens, token)
                                + " do not chain; join two comparisons with `/\\`, or add parentheses");
            }
            Expression operator = parts.get(next);
            List<Phrase> operands = new ArrayList<>(2);
            operands.add(left);
            Phrase right = left;
            do {
                next++;
                right = climb(
                        binding.side == Fixity.Side.RIGHT ? binding.level : binding.level + 1,
                        right.last() + 2,
                        nesting + 1);
                operands.add(right);
            } while ((binding.level == AND || binding.level == OR)
                    && next < parts.size()
                    && tokens.kind(right.last() + 1) == tokens.kind(token));
            left = bounded(new Phrase(operator, token, left.first(), right.last(), operands));
            unchainable = binding.side == Fixity.Side.NEITHER ? binding.level : -1;
        }
        return left;
    }

    private Phrase prefixed(int token, int nesting) {
        Expression part = parts.get(next++);
        if (nesting > DeepStack.MAX_NESTING) {
            throw new Rejected(tooDeep(tokens.span(token)));
        } else if (!(part instanceof Minus || part instanceof Negation || part instanceof Quantifier)) {
            return operand(part, token, nesting);
        }
        int level = part instanceof Minus ? level(Fixity.NEGATION) : part instanceof Negation ? NOT : QUANTIFIER;
        int last = token;
        while (part instanceof Quantifier && tokens.kind(last) != TokenKind.DOT) {
            last++;
        }
        Phrase operand = climb(level, last + 1, nesting + 1);
        return bounded(new Phrase(part, token, token, operand.last(), List.of(operand)));
    }

    private Phrase operand(Expression expression, int token, int nesting) {
        if (expression instanceof Chain chain) {
            return new Precedence(tokens, chain.getParts()).climb(QUANTIFIER, token, nesting);
        } else if (expression instanceof Group group) {
            Phrase inner = operand(group.getInner(), token + 1, nesting).inParentheses();
            return group.getSort() == null
                    ? inner
                    : new Phrase(group, inner.first(), inner.first(), inner.last() + 2, List.of(inner));
        }

        if (expression instanceof Application application && tokens.kind(token + 1) == TokenKind.OPEN) {
            List<Phrase> arguments = new ArrayList<>(application.getArguments().size());
            int separator = token + 1;
            for (Expression argument : application.getArguments()) {
                Phrase phrase = operand(argument, separator + 1, nesting + 1);
                arguments.add(phrase);
                separator = phrase.last() + 1;
            }
            return bounded(new Phrase(expression, token, token, separator, arguments));
        }
        boolean suffixed = expression instanceof InlineVariable
                || expression instanceof OpaqueValue
                || (expression instanceof Wildcard wildcard && wildcard.getSort() != null);
        return new Phrase(expression, token, token, suffixed ? token + 2 : token, List.of());
    }

    private Phrase bounded(Phrase phrase) {
        if (phrase.depth() > DeepStack.MAX_NESTING) {
            throw new Rejected(tooDeep(tokens.span(phrase.token())));
        }
        return phrase;
    }

    private Binding binding(int token) {
        return switch (tokens.kind(token)) {
            case IFF -> new Binding(IFF, Fixity.Side.LEFT);
            case IMPLIES -> new Binding(IMPLIES, Fixity.Side.RIGHT);
            case OR -> new Binding(OR, Fixity.Side.LEFT);
            case AND -> new Binding(AND, Fixity.Side.LEFT);
            case EQUALS, DIFFERS -> new Binding(EQUATION, Fixity.Side.NEITHER);
            default -> {
                Fixity fixity = Fixity.of(tokens.name(token), 2);
                yield new Binding(level(fixity), fixity.side());
            }
        };
    }

    @SuppressWarnings("EnumOrdinal") // Fixity is declared from loosest to tightest.
    private static int level(Fixity fixity) {
        return EQUATION + 1 + fixity.ordinal();
    }
}
