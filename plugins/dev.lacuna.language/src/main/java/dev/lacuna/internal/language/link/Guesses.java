package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Gives the names in a declaration with an error their likeliest meaning, from their spelling and their neighbours.
 * That keeps colours, navigation and renaming alive in half-typed text. No verdict rests on a guess.
 */
final class Guesses {
    private final Context context;
    private final Tokens tokens;
    private final Map<String, Definition> local = new HashMap<>();

    Guesses(Context context) {
        this.context = context;
        this.tokens = context.tokens();
    }

    void makeIn(Statement statement) {
        TokenKind keyword = tokens.kind(statement.first());
        boolean terms = keyword == TokenKind.RULE || keyword.startsQuery();
        boolean sorts = keyword == TokenKind.SUBSORT;
        boolean inBrackets = false;
        for (int token = statement.first() + 1; token <= statement.last(); token++) {
            TokenKind kind = tokens.kind(token);
            sorts |= !terms && kind == TokenKind.COLON;
            inBrackets = kind == TokenKind.OPEN_BRACKET || (inBrackets && kind != TokenKind.CLOSE_BRACKET);
            if (inBrackets || !(kind == TokenKind.NAME || (terms && kind.isOperator()))) {
                continue;
            }
            Optional<Definition> known = context.findings().meaning(token);
            if (known.isPresent()) {
                remember(token, known.get());
            } else if (sorts || tokens.kind(token - 1) == TokenKind.COLON || tokens.kind(token + 1) == TokenKind.HASH) {
                guess(
                        token,
                        Optional.ofNullable(context.scope().sorts.get(tokens.name(token)))
                                .map(Declared::definition));
            } else if (terms && tokens.kind(token - 1) != TokenKind.HASH) {
                guess(token, inTerm(token));
            }
        }
    }

    private void remember(int token, Definition definition) {
        if (definition.subject() instanceof Definition.OfVariable) {
            local.put(tokens.name(token), definition);
        }
    }

    private void guess(int token, Optional<Definition> meaning) {
        meaning.ifPresent(definition -> {
            context.findings().refer(token, definition);
            remember(token, definition);
        });
    }

    private Optional<Definition> inTerm(int token) {
        return variable(token).or(() -> symbol(token));
    }

    private Optional<Definition> variable(int token) {
        String name = tokens.name(token);
        if (tokens.kind(token) != TokenKind.NAME || tokens.kind(token + 1) == TokenKind.OPEN) {
            return Optional.empty();
        } else if (local.containsKey(name)) {
            return Optional.of(local.get(name));
        } else if (tokens.kind(token + 1) == TokenKind.COLON && tokens.kind(token + 2) == TokenKind.NAME) {
            Variable variable = new Variable(name, new Sort(tokens.name(token + 2)));
            return Optional.of(new Definition(
                    new Definition.OfVariable(variable), context.source().path(), tokens.span(token), ""));
        }
        return context.variables().named(name).map(binding -> binding.declared().definition());
    }

    private Optional<Definition> symbol(int token) {
        boolean operator = tokens.kind(token).isOperator();
        int operands = tokens.kind(token - 1).endsOperand() ? 2 : 1;
        boolean applied = tokens.kind(token + 1) == TokenKind.OPEN;
        Predicate<Symbol> fits = symbol -> operator ? symbol.arity() == operands : (symbol.arity() > 0) == applied;
        List<Symbol> namesakes = context.signature().symbolsNamed(tokens.name(token));
        return Stream.concat(namesakes.stream().filter(fits), namesakes.stream())
                .findFirst()
                .map(symbol -> context.scope()
                        .profiles
                        .get(Scope.Rank.of(symbol.profiles().get(0))))
                .map(Declared::definition);
    }
}
