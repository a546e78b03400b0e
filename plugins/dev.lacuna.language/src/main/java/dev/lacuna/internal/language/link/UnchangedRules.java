package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.memory.History;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Rule;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Takes over the rules that an edit has not touched from the spec's earlier version, without parsing them. They are the very same
 * objects, which is how {@link History} knows what has changed. The declarations of the two versions are paired from both ends.
 */
final class UnchangedRules {
    private final LinkedSpec earlier;
    private final SpecSource source;
    private final List<Statement> before;
    private final List<Statement> now;
    private final IdentityHashMap<Definition, Definition> successors = new IdentityHashMap<>();
    private int head;
    private int tail;

    UnchangedRules(LinkedSpec earlier, SpecSource source) {
        this.earlier = earlier;
        this.source = source;
        this.before = earlier.section().declarations();
        this.now = source.section().declarations();
        int shorter = Math.min(before.size(), now.size());
        while (head < shorter && areAlike(before.get(head), now.get(head))) {
            head++;
        }
        while (head + tail < shorter
                && areAlike(before.get(before.size() - 1 - tail), now.get(now.size() - 1 - tail))) {
            tail++;
        }
    }

    /** The kinds count too, since the token after a declaration can decide whether its last word is a keyword. */
    private boolean areAlike(Statement old, Statement statement) {
        Tokens oldTokens = earlier.occurrences().tokens();
        Tokens tokens = source.tokens();
        int length = tokens.end(statement.last()) - tokens.start(statement.first());
        boolean alike = old.last() - old.first() == statement.last() - statement.first()
                && oldTokens.end(old.last()) - oldTokens.start(old.first()) == length
                && tokens.text()
                        .regionMatches(
                                tokens.start(statement.first()),
                                oldTokens.text(),
                                oldTokens.start(old.first()),
                                length);
        for (int i = 0; alike && statement.first() + i <= statement.last(); i++) {
            alike = tokens.kind(statement.first() + i) == oldTokens.kind(old.first() + i);
        }
        return alike;
    }

    private int earlierPosition(int position) {
        return position < head ? position : position + before.size() - now.size();
    }

    /** The rule that the same text made before, if it made one without an error. */
    Optional<Rule> at(int position) {
        return position < head || position >= now.size() - tail
                ? earlier.ruleAt(earlierPosition(position))
                : Optional.empty();
    }

    /** Whether every name means what it did. */
    boolean stillFit(Context context) {
        return earlier.specification().signature().equals(context.signature())
                && earlier.specification()
                        .own()
                        .variables()
                        .equals(context.variables().declared())
                && earlier.scope().sorts.keySet().equals(context.scope().sorts.keySet());
    }

    /** Notes the places of an unchanged rule, and the meanings of its names. */
    void place(int position, Rule rule, Context context, Places places) {
        Statement statement = now.get(position);
        Statement old = before.get(earlierPosition(position));
        Tokens tokens = source.tokens();
        Span oldSpan = earlier.occurrences().tokens().span(old.first(), old.last());
        Span span = tokens.span(statement.first(), statement.last());
        places.put(rule, span);
        for (int token = statement.first(); token <= statement.last(); token++) {
            if (tokens.kind(token) == TokenKind.HOLE) {
                places.putHole(tokens.span(token));
            }
            Definition meant = earlier.occurrences()
                    .definitionOf(old.first() + token - statement.first())
                    .orElse(null);
            if (meant != null) {
                context.findings()
                        .refer(token, successors.computeIfAbsent(meant, key -> successor(key, oldSpan, span, context)));
            }
        }
    }

    private static Definition successor(Definition old, Span oldRule, Span rule, Context context) {
        if (old.subject() instanceof Definition.OfProfile of) {
            return Objects.requireNonNull(context.scope().profiles.get(Scope.Rank.of(of.profile())))
                    .definition();
        } else if (old.subject() instanceof Definition.OfSort) {
            return Objects.requireNonNull(context.scope().sorts.get(old.name())).definition();
        } else if (oldRule.offset() <= old.span().offset() && old.span().end() <= oldRule.end()) {
            Span moved = new Span(
                    old.span().offset() - oldRule.offset() + rule.offset(),
                    old.span().length());
            return new Definition(old.subject(), old.path(), moved, old.documentation());
        }
        return context.variables().named(old.name()).orElseThrow().declared().definition();
    }
}
