package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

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

    /** A pattern to avoid, and the arguments that still keep the case away from it. */
    private record Separated(Application pattern, BitSet by) {}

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
    Application widen(Application call, Collection<Application> avoided, BiPredicate<Integer, Term> allowed) {
        Application pattern = call;
        // An argument that keeps a pattern away now may stop doing so only when that same argument is widened.
        List<Separated> others = new ArrayList<>(avoided.size());
        for (Application other : avoided) {
            BitSet apart = new BitSet();
            for (int i = 0; i < argumentSorts.size(); i++) {
                apart.set(i, areApart(call.arguments().get(i), other.arguments().get(i)));
            }
            others.add(new Separated(other, apart));
        }
        for (int i = argumentSorts.size() - 1; i >= 0; i--) {
            int index = i;
            List<Term> needed = others.stream()
                    .filter(other -> other.by().get(index) && other.by().cardinality() == 1)
                    .map(other -> other.pattern().arguments().get(index))
                    .toList();
            Term widened = widen(
                    call.arguments().get(i),
                    UnaryOperator.identity(),
                    candidate -> order.isBelow(candidate.sort(), argumentSorts.get(index))
                            && allowed.test(index, candidate)
                            && needed.stream().allMatch(other -> areApart(candidate, other)));
            pattern = pattern.with(i, widened);
            if (!widened.equals(call.arguments().get(i))) {
                others.stream()
                        .filter(other -> other.by().get(index)
                                && !areApart(
                                        widened, other.pattern().arguments().get(index)))
                        .forEach(other -> other.by().clear(index));
            }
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

    private boolean areApart(Term first, Term second) {
        return Patterns.clash(first, second, budget)
                || values.matchingBoth(first, second, budget).isEmpty();
    }
}
