package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.syntax.Precedence;
import dev.lacuna.internal.language.syntax.Rejected;
import dev.lacuna.internal.language.text.Nesting;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.xtext.ast.Group;
import dev.lacuna.internal.language.xtext.ast.RuleDeclaration;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds what a rule with an error was about: its head if the left side can be read, or else all that could be. */
record LostRule(Context context, NameResolver names, Statement statement) {
    void damageHead(RuleDeclaration declaration) {
        Tokens tokens = context.tokens();
        int end = statement.first();
        while (end <= statement.last() && !endsLeftSide(tokens.kind(end))) {
            end++;
        }
        Optional<Phrase> left = tokens.kind(end) == TokenKind.ARROW ? left(declaration, end) : Optional.empty();
        if (left.isPresent()) {
            damage(left.get());
        } else {
            guess(end);
        }
    }

    /** People write {@code =} or {@code =>} for the arrow. */
    private static boolean endsLeftSide(TokenKind kind) {
        return kind == TokenKind.ARROW || kind == TokenKind.EQUALS || kind == TokenKind.IMPLIES;
    }

    private Optional<Phrase> left(RuleDeclaration declaration, int arrow) {
        boolean parsed = declaration.getLeft() != null
                && context.source()
                        .file()
                        .fault(statement)
                        .map(fault -> fault.token() > arrow)
                        .orElse(true);
        try {
            return parsed
                    ? Optional.of(Precedence.apply(context.tokens(), declaration.getLeft(), statement.first() + 1))
                    : Optional.empty();
        } catch (Rejected reportedAlready) {
            return Optional.empty();
        }
    }

    private void damage(Phrase left) {
        TokenKind kind = context.tokens().kind(left.token());
        if (left.source() instanceof Group || (kind != TokenKind.NAME && !kind.isOperator())) {
            left.operands().forEach(this::damage);
        }
        String name = context.tokens().name(left.token());
        context.findings().damage(name);
        if (left.operands().isEmpty() && context.tokens().kind(left.token() + 1) == TokenKind.COLON) {
            context.findings().damage(new Sort(context.tokens().name(left.token() + 2)));
        } else if (left.operands().isEmpty() && names.variable(name).isPresent()) {
            context.findings().damage(names.variable(name).get().variable().sort());
        } else if (kind == TokenKind.NAME) {
            damageIntended(name, symbol -> symbol.arity() == left.operands().size());
        }
    }

    /** An unknown head may be a slip for a known one. */
    private void damageIntended(String name, Predicate<Symbol> fitting) {
        if (context.signature().symbolsNamed(name).isEmpty()
                && names.variable(name).isEmpty()) {
            context
                    .findings()
                    .similar(
                            name,
                            () -> context.signature().symbols().stream()
                                    .filter(fitting)
                                    .map(Symbol::name))
                    .stream()
                    .limit(1)
                    .forEach(context.findings()::damage);
        }
    }

    /** The head is outside all parentheses, apart from leading ones. If they do not balance, any operator may be. */
    private void guess(int end) {
        Tokens tokens = context.tokens();
        int balance = 0;
        for (int token = statement.first(); token < end; token++) {
            balance += nesting(tokens.kind(token));
        }
        int depth = 0;
        boolean leading = true;
        for (int token = statement.first() + 1; token < end; token++) {
            TokenKind kind = tokens.kind(token);
            leading &= kind == TokenKind.OPEN;
            depth += leading ? 0 : nesting(kind);
            if (kind == TokenKind.INVALID
                    && Nesting.pastTheLimit(tokens, statement).isPresent()) {
                // The head may be an operator in the part that was not scanned.
                context.signature().symbols().stream()
                        .filter(symbol -> Fixity.of(symbol.name(), symbol.arity()) != Fixity.APPLICATION)
                        .forEach(symbol -> context.findings().damage(symbol.name()));
            }
            boolean named = kind == TokenKind.NAME || kind == TokenKind.RESERVED;
            if (kind.isOperator() ? depth <= 0 || balance != 0 : named && depth <= 0) {
                context.findings().damage(tokens.name(token));
                if (named && tokens.kind(token - 1) == TokenKind.RULE) {
                    damageIntended(tokens.name(token), symbol -> !symbol.hasConstructor());
                }
            }
        }
    }

    private static int nesting(TokenKind kind) {
        return kind == TokenKind.OPEN ? 1 : kind == TokenKind.CLOSE ? -1 : 0;
    }
}
