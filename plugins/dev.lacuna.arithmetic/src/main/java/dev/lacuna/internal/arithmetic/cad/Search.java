package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Looks for a solution, one coordinate after the other, and takes for each the simplest value that can be completed. */
public final class Search {
    private final Lifting lifting;
    private final Condition condition;
    private final int dimension;
    private final Predicate<Optional<Rational>> allowed;
    private final Predicate<List<RealNumber>> accepted;
    private final int tries;
    private boolean cutShort;

    /** The numbers that a solution may have, simplest first. */
    public enum Numbers {
        INTEGERS,
        RATIONALS,
        ALL
    }

    private Search(
            Lifting lifting,
            Condition condition,
            int dimension,
            Numbers numbers,
            Predicate<List<RealNumber>> accepted,
            int tries) {
        this.lifting = lifting;
        this.condition = condition;
        this.dimension = dimension;
        this.allowed = value -> numbers == Numbers.ALL
                || value.filter(rational -> numbers == Numbers.RATIONALS || rational.isInteger())
                        .isPresent();
        this.accepted = accepted;
        this.tries = tries;
    }

    /**
     * Values for the variables, among which are the free ones, or nothing if there are none. Unless all numbers are
     * allowed, that is undecidable, and the search widens until the budget ends it.
     *
     * @param accepted a further test that the values must pass
     */
    public static Optional<List<RealNumber>> solution(
            Condition condition,
            List<Integer> variables,
            Numbers numbers,
            Predicate<List<RealNumber>> accepted,
            Algebra algebra) {
        Condition laidOut = Layout.BY_DEGREE.apply(condition, variables);
        Lifting lifting = new Lifting(algebra, 0);
        Point origin = new Point(algebra);
        for (int tries = 3; ; tries = 2 * tries + 1) {
            Search search = new Search(lifting, laidOut, variables.size(), numbers, accepted, tries);
            Optional<List<RealNumber>> found =
                    lifting.decide(laidOut, origin, true).truth() ? search.above(origin) : Optional.empty();
            if (found.isPresent() || !search.cutShort) {
                return found;
            }
        }
    }

    /** The point can be completed by some real numbers. */
    private Optional<List<RealNumber>> above(Point base) {
        if (base.depth() == dimension) {
            return Optional.of(
                            base.coordinates().stream().map(Coordinate::number).toList())
                    .filter(accepted);
        }
        Cover cover = new Cover(base);
        int failures = 0;
        for (Optional<Coordinate> sample = next(cover); sample.isPresent(); sample = next(cover)) {
            Outcome outcome = lifting.decide(condition, sample.get().point(), true);
            if (outcome.truth()) {
                Optional<List<RealNumber>> found = above(sample.get().point());
                if (found.isPresent() || ++failures == tries) {
                    cutShort = true;
                    return found;
                }
                outcome = new Outcome(
                        false, Set.of(RealNumbers.minimalPolynomial(sample.get().number(), base.depth())), false);
            }
            cover.add(Interval.around(base, sample.get(), outcome));
        }
        return Optional.empty();
    }

    private Optional<Coordinate> next(Cover cover) {
        return cover.simplestSample().filter(sample -> allowed.test(sample.rational()));
    }
}
