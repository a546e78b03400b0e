package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The costly operations on polynomials, with a budget and a memory. A strategy tries one method after another on the same
 * polynomials, and each try starts with what the earlier ones computed. It belongs to one thread.
 */
public final class Algebra {
    private static final long MAX_REMEMBERED_MONOMIALS = 1_000_000;
    private static final long FIRST_TURN = 40_000;

    private final Map<Polynomial, Map<Polynomial, Integer>> factors = new HashMap<>();
    private final Map<Pair, Polynomial> resultants = new HashMap<>();
    private final Map<Univariate, List<RealNumber>> roots = new HashMap<>();
    private long monomials;
    private Budget budget;

    private record Pair(Polynomial first, Polynomial second) {}

    public Algebra(Budget budget) {
        this.budget = budget;
    }

    /** The budget of the work in hand. */
    public Budget budget() {
        return budget;
    }

    /** Runs work on another budget. Objects that hold this algebra can so be left when one runs out, and taken up again. */
    public <T> T within(Budget other, Supplier<T> work) {
        Budget before = budget;
        budget = other;
        try {
            return work.get();
        } finally {
            budget = before;
        }
    }

    /** See {@link Budget#attempt}. */
    public <T> Optional<T> attempt(long steps, Supplier<T> work) {
        return budget.attempt(steps, part -> within(part, work));
    }

    /** Gives each way a turn, with ever more steps, until one succeeds. A way that gives up for a reason of its own gets no further turn. */
    public <T> T race(List<Supplier<T>> ways) {
        List<Supplier<T>> open = new ArrayList<>(ways);
        for (long steps = FIRST_TURN; open.size() > 1; steps += steps / 2) {
            for (Iterator<Supplier<T>> turns = open.iterator(); turns.hasNext() && open.size() > 1; ) {
                try {
                    return within(budget.limitedTo(steps), turns.next());
                } catch (GaveUp gaveUp) {
                    budget.requireLeft();
                    if (!gaveUp.isOutOfBudget()) {
                        turns.remove();
                    }
                }
            }
        }
        return open.get(0).get();
    }

    /** See {@link Factoring#factors}. */
    public Map<Polynomial, Integer> factors(Polynomial polynomial) {
        if (polynomial.totalDegree() <= 1) {
            return Factoring.factors(polynomial, budget);
        }
        return remembered(factors, polynomial, polynomial.size(), () -> Factoring.factors(polynomial, budget));
    }

    /** The resultant, up to its sign, of two polynomials in their common main variable. */
    public Polynomial resultant(Polynomial first, Polynomial second) {
        Pair pair = first.compareTo(second) <= 0
                ? new Pair(first, second)
                : new Pair(/* first= */ second, /* second= */ first);
        return remembered(
                resultants,
                pair,
                (long) first.size() * second.size(),
                () -> Resultants.of(first, second, first.mainVariable(), budget));
    }

    /** The discriminant in the main variable, up to its sign. */
    public Polynomial discriminant(Polynomial polynomial) {
        int main = polynomial.mainVariable();
        int degree = polynomial.degree(main);
        return degree < 2
                ? Polynomial.ONE
                : remembered(
                        resultants,
                        new Pair(polynomial, Polynomial.ZERO),
                        polynomial.size(),
                        () -> Resultants.of(polynomial, polynomial.derivative(main), main, budget)
                                .exactlyOver(polynomial.coefficient(main, degree), budget)
                                .orElseThrow());
    }

    /** The real roots of a polynomial in one variable, in ascending order. */
    public List<RealNumber> roots(Polynomial polynomial) {
        Univariate key = Univariate.of(polynomial.primitive());
        return remembered(roots, key, polynomial.size(), () -> RealRoots.of(key, budget));
    }

    private <K, V> V remembered(Map<K, V> table, K key, long weight, Supplier<V> work) {
        budget.step();
        V known = table.get(key);
        if (known == null) {
            known = work.get();
            monomials += weight;
            if (monomials > MAX_REMEMBERED_MONOMIALS) {
                Stream.of(factors, resultants, roots).forEach(Map::clear);
                monomials = 0;
            }
            table.put(key, known);
        }
        return known;
    }
}
