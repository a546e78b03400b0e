package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the rules of one symbol that could match or overlap a call, by the one argument at which most of them differ. A table of
 * thousands of rules on constants or literals is then no slower to run or to check for overlaps than a short one.
 */
final class RuleIndex {
    /** Fewer rules are quicker to try one by one. */
    static final int MIN_RULES = 12;

    private final List<Rule> rules;
    private final int position;
    private final Map<Object, List<Integer>> byTop = new HashMap<>();
    private final List<Integer> indifferent = new ArrayList<>();

    RuleIndex(List<Rule> rules) {
        this.rules = rules;
        int arity = rules.stream().anyMatch(rule -> rule.left().hasAxioms())
                ? 0
                : rules.get(0).head().arity();
        long[] variety = IntStream.range(0, arity)
                .mapToLong(i -> rules.stream()
                        .map(rule -> rule.left().arguments().get(i))
                        .filter(argument -> !(argument instanceof Variable))
                        .map(RuleIndex::top)
                        .distinct()
                        .count())
                .toArray();
        this.position = IntStream.range(0, arity)
                .reduce((best, next) -> variety[next] > variety[best] ? next : best)
                .orElse(-1);
        for (int i = 0; position >= 0 && i < rules.size(); i++) {
            Term argument = rules.get(i).left().arguments().get(position);
            (argument instanceof Variable
                            ? indifferent
                            : byTop.computeIfAbsent(top(argument), key -> new ArrayList<>()))
                    .add(i);
        }
    }

    private static Object top(Term term) {
        return term instanceof Application application ? application.symbol() : term;
    }

    /** In their order. */
    List<Rule> candidates(Application call) {
        if (position < 0 || call.arguments().get(position) instanceof Variable) {
            return rules;
        }
        return Stream.concat(
                        byTop.getOrDefault(top(call.arguments().get(position)), List.of()).stream(),
                        indifferent.stream())
                .sorted()
                .map(rules::get)
                .toList();
    }
}
