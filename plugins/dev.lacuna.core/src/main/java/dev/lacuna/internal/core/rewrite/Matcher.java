package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Syntactic matching that respects sorts and repeated variables. Variables of the subject count as constants. */
public final class Matcher {
    private Matcher() {}

    public static Optional<Map<Variable, Term>> match(Term pattern, Term subject, SortOrder order) {
        if (differAtTheTop(pattern.arguments(), subject.arguments())) {
            return Optional.empty();
        }
        Map<Variable, Term> bindings = new HashMap<>();
        return match(pattern, subject, order, bindings) ? Optional.of(bindings) : Optional.empty();
    }

    /** Matches each pattern with the subject at its index. */
    public static Optional<Map<Variable, Term>> match(List<Term> patterns, List<Term> subjects, SortOrder order) {
        Map<Variable, Term> bindings = new HashMap<>();
        return IntStream.range(0, patterns.size())
                        .allMatch(i -> match(patterns.get(i), subjects.get(i), order, bindings))
                ? Optional.of(bindings)
                : Optional.empty();
    }

    /** Most rules fail on the first symbol of an argument, before any binding is worth making. */
    private static boolean differAtTheTop(List<Term> patterns, List<Term> subjects) {
        for (int i = 0; i < patterns.size() && i < subjects.size(); i++) {
            if (patterns.get(i) instanceof Application && !Terms.sameSymbol(patterns.get(i), subjects.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean match(Term pattern, Term subject, SortOrder order, Map<Variable, Term> bindings) {
        if (pattern instanceof Variable variable) {
            Term earlier = bindings.putIfAbsent(variable, subject);
            return earlier == null ? order.isBelow(subject.sort(), variable.sort()) : earlier.equals(subject);
        }
        if (!(pattern instanceof Application left
                && subject instanceof Application right
                && left.symbol().equals(right.symbol()))) {

            return pattern.equals(subject);
        }
        for (int i = 0; i < left.arguments().size(); i++) {
            if (!match(left.arguments().get(i), right.arguments().get(i), order, bindings)) {
                return false;
            }
        }
        return true;
    }
}
