package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Relation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Evaluates a condition at a point, building only those cells that its quantifiers need.
 *
 * <p>Collins's decomposition projects all polynomials first and lifts afterwards. Here, as in Strzeboński's local
 * projections (2016) and in cylindrical algebraic coverings (Kremer and Nalbach, 2022), it is the other way round. To decide
 * {@code exists y}, a value of {@code y} is tried. If the body is false there, the few polynomials that made it so give an
 * {@link Interval} in which it stays false, and the next value is taken outside. When a value succeeds or the intervals
 * {@link Cover} the line, their polynomials are {@linkplain Projection projected}, and become the reason one level down.
 *
 * <p>The variables must be numbered by a {@link Layout}.
 */
final class Lifting {
    /** Of several reasons, one that leaves more variables alone covers more, and an equation is cheapest to project. */
    private static final Comparator<Outcome> BEST_REASON = Comparator.comparingInt(Outcome::level)
            .thenComparingInt(outcome -> outcome.polynomials().stream()
                    .mapToInt(polynomial -> polynomial.degree(polynomial.mainVariable()) * polynomial.totalDegree())
                    .sum());

    private final Algebra algebra;
    private final int freeCount;
    private final IdentityHashMap<Condition, List<Cell>> cells = new IdentityHashMap<>();

    /** A cell of the free variables' space in which a quantified condition has one outcome. */
    private record Cell(List<Interval> intervals, Outcome outcome) {
        boolean contains(Point point) {
            return IntStream.range(0, intervals.size())
                    .allMatch(i -> intervals
                            .get(i)
                            .contains(point.prefix(i), point.coordinates().get(i)));
        }
    }

    /** The cells of the first so many variables are remembered, for a caller that goes over them several times. */
    Lifting(Algebra algebra, int freeCount) {
        this.algebra = algebra;
        this.freeCount = freeCount;
    }

    /** The outcome, if the point's coordinates are enough to settle it. */
    Optional<Outcome> evaluate(Condition condition, Point point) {
        return evaluate(condition, point, false).or(() -> evaluate(condition, point, true));
    }

    private Optional<Outcome> evaluate(Condition condition, Point point, boolean withQuantifiers) {
        algebra.budget().step();
        if (condition instanceof Condition.Sign atom) {
            return atom(atom, point);
        } else if (condition instanceof Condition.Quantified block) {
            int start = block.variables().get(0);
            return withQuantifiers && start <= point.depth()
                    ? Optional.of(quantified(block, point.prefix(start)))
                    : Optional.empty();
        }
        boolean neutral = condition instanceof Condition.All;
        List<Outcome> outcomes = new ArrayList<>();
        List<Outcome> decisive = new ArrayList<>();
        boolean equation = false;
        for (Condition operand : condition.operands()) {
            Optional<Outcome> outcome = decisive.isEmpty() || !withQuantifiers
                    ? evaluate(operand, point, withQuantifiers)
                    : Optional.empty();
            if (outcome.isPresent() && outcome.get().truth() != neutral) {
                boolean isEquation = operand instanceof Condition.Sign atom
                        && atom.relation() == (neutral ? Relation.EQUAL : Relation.UNEQUAL);
                if (isEquation && !equation) {
                    decisive.removeIf(other -> other.level() >= outcome.get().level());
                }
                if (isEquation || !equation) {
                    decisive.add(outcome.get());
                }
                equation |= isEquation;
            } else {
                outcome.ifPresent(outcomes::add);
            }
        }
        if (!decisive.isEmpty() || outcomes.size() < condition.operands().size()) {
            return decisive.stream().min(BEST_REASON);
        }
        return Optional.of(outcomes.stream().reduce(new Outcome(neutral, Set.of(), true), Outcome::and));
    }

    private Optional<Outcome> atom(Condition.Sign atom, Point point) {
        Map<Polynomial, Integer> factors = algebra.factors(atom.polynomial());
        Set<Polynomial> reason = factors.keySet();
        int sign = 1;
        for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
            int own = factor.getKey().mainVariable() < point.depth() ? point.sign(factor.getKey()) : 1;
            sign *= factor.getValue() % 2 == 0 ? own * own : own;
            if (own == 0) {
                reason = Set.of(factor.getKey());
                break;
            }
        }
        boolean truth = atom.relation().accepts(sign);
        return sign != 0 && atom.polynomial().mainVariable() >= point.depth()
                ? Optional.empty()
                : Optional.of(new Outcome(truth, reason, atom.relation().accepts(0) == truth));
    }

    private Outcome quantified(Condition.Quantified block, Point base) {
        return base.depth() <= freeCount ? remembered(block, base) : decide(block.body(), base, !block.universal());
    }

    private Outcome remembered(Condition.Quantified block, Point base) {
        return base.decided(block, () -> fromCell(block, base));
    }

    private Outcome fromCell(Condition.Quantified block, Point base) {
        List<Cell> known = cells.computeIfAbsent(block, key -> new ArrayList<>());
        for (Cell cell : known) {
            if (cell.contains(base)) {
                return cell.outcome();
            }
        }
        Outcome decided = decide(block.body(), base, !block.universal());
        Outcome outcome = new Outcome(decided.truth(), decided.polynomials(), false);
        List<Interval> intervals = new ArrayList<>();
        Outcome reason = outcome;
        for (int depth = base.depth() - 1; depth >= 0; depth--) {
            intervals.add(
                    0, Interval.around(base.prefix(depth), base.coordinates().get(depth), reason));
            reason = projected(intervals.get(0), base.prefix(depth));
        }
        known.add(new Cell(intervals, outcome));
        return outcome;
    }

    /** Whether some values of all further variables give the body the truth that is sought; the outcome has that truth if so. */
    Outcome decide(Condition body, Point base, boolean sought) {
        return evaluate(body, base)
                .orElseGet(() -> base.decided(body, () -> {
                    Outcome outcome = alongFibre(body, base, sought);
                    if (base.depth() >= freeCount) {
                        base.forgetFibre();
                    }
                    return outcome;
                }));
    }

    private Outcome alongFibre(Condition body, Point base, boolean sought) {
        Cover cover = new Cover(base);
        for (Optional<Coordinate> sample = cover.nextSample(); sample.isPresent(); sample = cover.nextSample()) {
            Outcome outcome = decide(body, sample.get().point(), sought);
            Interval interval = Interval.around(base, sample.get(), outcome);
            if (outcome.truth() == sought) {
                return projected(interval, base);
            }
            cover.add(interval);
        }
        return cover.projected(!sought);
    }

    private static Outcome projected(Interval interval, Point base) {
        Projection projection = new Projection(base);
        projection.keep(interval);
        return new Outcome(interval.outcome().truth(), projection.polynomials(), false);
    }
}
