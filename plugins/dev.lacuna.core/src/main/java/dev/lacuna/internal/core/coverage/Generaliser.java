package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.FreshVariables;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.SortOrder;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Patterns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Widens one call into a case. From the root down and from right to left, each subterm becomes a variable of the
 * largest sort with which the pattern still shares no call on values with the patterns to avoid. So
 * {@code negative(p(p(0)))} becomes {@code negative(p(p(_)))} beside a rule for {@code negative(p(0))}, and a case
 * is never deeper than some rule forces it to be.
 */
final class Generaliser {
    private final Automaton values;
    private final SortOrder order;
    private final List<Sort> argumentSorts;
    private final Budget budget;
    private final Census census = new Census();
    private final FreshVariables fresh = new FreshVariables("case");

    Generaliser(Automaton values, List<Sort> argumentSorts, Budget budget) {
        this.values = values;
        this.order = values.signature().order();
        this.argumentSorts = argumentSorts;
        this.budget = budget;
    }

    /**
     * The widest pattern found for the call.
     *
     * @param avoided linear patterns that do not match the call, and must not overlap the result
     * @param allowed a further test of each widened argument, by its index
     */
    Application widen(Application call, Set<Application> avoided, BiPredicate<Integer, Term> allowed) {
        Application pattern = call;
        // An argument that keeps a pattern away now may stop doing so only when that same argument is widened.
        Map<Application, Integer> apart = new HashMap<>();
        for (Application other : avoided) {
            apart.put(other, (int) IntStream.range(0, argumentSorts.size())
                    .filter(i -> areApart(call, other, i))
                    .count());
        }
        for (int i = argumentSorts.size() - 1; i >= 0; i--) {
            int index = i;
            List<Application> separated = avoided.stream()
                    .filter(other -> areApart(call, other, index))
                    .toList();
            List<Term> needed = separated.stream()
                    .filter(other -> apart.getOrDefault(other, 0) == 1)
                    .map(other -> other.arguments().get(index))
                    .toList();
            Term widened = widen(
                    call.arguments().get(i),
                    UnaryOperator.identity(),
                    candidate -> order.isBelow(candidate.sort(), argumentSorts.get(index))
                            && allowed.test(index, candidate)
                            && needed.stream().allMatch(other -> areApart(candidate, other)));
            pattern = pattern.with(i, widened);
            separated.stream()
                    .filter(other -> !areApart(widened, other.arguments().get(index)))
                    .forEach(other -> apart.merge(other, -1, Integer::sum));
        }
        return pattern;
    }

    /** Widens a subterm of an argument; {@code context} rebuilds the argument around a replacement. */
    private Term widen(Term term, UnaryOperator<Term> context, Predicate<Term> acceptable) {
        for (Sort sort : largestFirst(term.sort())) {
            Variable variable = fresh.next(sort);
            Term candidate = context.apply(variable);
            budget.spend(candidate.depth());
            if (acceptable.test(candidate)) {
                // `_:Zero` is a roundabout way to say `0`.
                boolean roundabout = !order.parents(sort).isEmpty()
                        && term instanceof Application
                        && census.count(values.valuesOf(sort, budget)) == 1;
                return roundabout ? term : variable;
            }
        }
        if (!(term instanceof Application application)) {
            return term;
        }
        Application widened = application;
        for (int i = application.arguments().size() - 1; i >= 0; i--) {
            int index = i;
            Application parent = widened;
            widened = parent.with(
                    i, widen(parent.arguments().get(i), inner -> context.apply(parent.with(index, inner)), acceptable));
        }
        return widened;
    }

    private List<Sort> largestFirst(Sort least) {
        return order.largestFirst(least).stream()
                .filter(sort -> order.isBelow(least, sort))
                .toList();
    }

    private boolean areApart(Application call, Application other, int index) {
        return areApart(call.arguments().get(index), other.arguments().get(index));
    }

    private boolean areApart(Term first, Term second) {
        return Patterns.clash(first, second, budget)
                || values.matchingBoth(first, second, budget).isEmpty();
    }
}
