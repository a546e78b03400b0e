package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Describes the calls that some linear patterns miss by the decision tree with the fewest missing leaves. Widening each
 * smallest call in turn can cut across the natural split: beside {@code f(false, 0, _)} and {@code f(true, 0, 0)} it makes
 * three cases, where splitting the second argument first makes two. Trying every order of splits is exponential, so it is
 * for short lists only.
 */
final class Regrouping {
    private final Theory theory;
    private final Budget budget;
    private final Map<Term, List<Application>> known = new HashMap<>();

    private Regrouping(Theory theory, Budget budget) {
        this.theory = theory;
        this.budget = budget;
    }

    /** The missing leaves. Nothing if the operation has more than plain rules over sorts without subsorts. */
    static Optional<List<Application>> of(Theory theory, Profile operation, Budget budget) {
        Application call = theory.generalCall(operation);
        List<Rule> rules = theory.system().rulesFor(call.symbol()).stream()
                .filter(rule -> Patterns.couldMatchCall(rule.left()))
                .toList();
        boolean simple = !theory.system().axioms().arePresent()
                && call.symbol().profiles().size() == 1
                && rules.stream()
                        .allMatch(rule -> Patterns.isPlain(rule)
                                && rule.left().arguments().stream()
                                        .flatMap(argument -> Terms.subterms(argument).stream())
                                        .allMatch(part -> (part instanceof Variable || part instanceof Application)
                                                && theory.signature()
                                                                .order()
                                                                .kind(part.sort())
                                                                .size()
                                                        == 1));
        return simple
                ? Optional.of(new Regrouping(theory, budget)
                        .leaves(call, rules.stream().map(Rule::left).toList()))
                : Optional.empty();
    }

    private List<Application> leaves(Application pattern, List<Application> rows) {
        Term shape = Patterns.shape(pattern);
        List<Application> best = known.get(shape);
        if (best == null) {
            best = split(
                    pattern, rows.stream().filter(row -> share(pattern, row)).toList());
            known.put(shape, best);
        }
        return best;
    }

    private boolean share(Application pattern, Application row) {
        return !Patterns.clash(pattern, row, budget)
                && IntStream.range(0, row.arguments().size())
                        .noneMatch(i -> theory.values()
                                .matchingBoth(
                                        pattern.arguments().get(i),
                                        row.arguments().get(i),
                                        budget)
                                .isEmpty());
    }

    private List<Application> split(Application pattern, List<Application> rows) {
        if (rows.isEmpty()) {
            return share(pattern, pattern) ? List.of(pattern) : List.of();
        }
        Set<Variable> inspected = new HashSet<>();
        for (Application row : rows) {
            List<Variable> own = new ArrayList<>();
            inspected(pattern, row, own);
            if (own.isEmpty()) {
                return List.of();
            }
            inspected.addAll(own);
        }
        return Terms.variables(pattern).stream()
                .filter(inspected::contains)
                .map(variable -> theory.signature().constructorsInKind(variable.sort()).stream()
                        .map(constructor -> Terms.substitute(
                                pattern,
                                Map.of(
                                        variable,
                                        theory.generalCall(
                                                constructor.profiles().get(0)))))
                        .flatMap(narrower -> leaves((Application) narrower, rows).stream())
                        .toList())
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private static void inspected(Term pattern, Term row, List<Variable> found) {
        if (row instanceof Application && pattern instanceof Variable variable) {
            found.add(variable);
        } else if (row instanceof Application) {
            IntStream.range(0, row.arguments().size())
                    .forEach(i -> inspected(
                            pattern.arguments().get(i), row.arguments().get(i), found));
        }
    }
}
