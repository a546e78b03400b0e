package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.model.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Quantifier elimination by partial cylindrical algebraic decomposition.
 *
 * <p>The space of the free variables is covered by cells in which both the condition and a proposed answer keep their
 * truth. If the two agree in every cell, the answer is proved. Otherwise the next proposal is made from the signs of the
 * polynomials at the samples seen so far. So the answer speaks only of the few polynomials that it needs.
 *
 * <p>The projection's signs may not suffice: {@code x^2 - 2} has the same sign at both its roots. Then derivatives are added,
 * and their projections, which by Thom's lemma tell any two cells apart in the end.
 */
public final class Cad {
    private final Algebra algebra;
    private final Lifting lifting;
    private final Condition condition;
    private final Condition assumption;
    private final Map<Point, Boolean> samples = new LinkedHashMap<>();
    private final Set<Polynomial> vocabulary = new TreeSet<>();
    private final Set<Polynomial> ends = new TreeSet<>();
    private final Point origin;
    private final List<Integer> free;
    private Condition proposal = Conditions.FALSE;
    private boolean refuted;
    private boolean proved;

    /**
     * Prepares to find a quantifier-free condition that agrees with the given one wherever the assumption holds.
     *
     * @param assumption quantifier-free, and in the free variables of the condition
     */
    public Cad(Condition condition, Condition assumption, Layout layout, Algebra algebra) {
        this.algebra = algebra;
        this.free = layout.order(
                Conditions.freeVariables(condition).stream().boxed().toList(), condition);
        this.lifting = new Lifting(algebra, free.size());
        this.condition = layout.apply(condition, free);
        this.assumption = layout.apply(assumption, free);
        this.origin = new Point(algebra);
    }

    /** Equal for two decompositions that would do the same work. */
    public List<Object> task() {
        return List.of(condition, assumption, free);
    }

    /** The answer. After running out of budget, a further call goes on from where this one was. */
    public Condition answer() {
        while (!proved) {
            if (refuted) {
                proposal = Proposal.separating(rows(), List.copyOf(vocabulary), algebra.budget());
                refuted = false;
            }
            compare(origin);
            proved = !refuted;
        }
        return Conditions.renamed(proposal, free::get);
    }

    /** Goes over all cells above the point, and returns why they cover its cylinder. */
    private Outcome compare(Point point) {
        Optional<Outcome> assumed = lifting.evaluate(assumption, point);
        if (assumed.isPresent() && !assumed.get().truth()) {
            return new Outcome(true, assumed.get().polynomials(), false);
        }
        Optional<Outcome> actual = assumed.flatMap(holds -> lifting.evaluate(condition, point));
        Optional<Outcome> proposed = actual.flatMap(known -> lifting.evaluate(proposal, point));
        if (actual.isPresent() && proposed.isPresent()) {
            refuted |= actual.get().truth() != proposed.get().truth();
            samples.put(completed(point), actual.get().truth());
            return new Outcome(
                    true,
                    actual.get().and(proposed.get()).and(assumed.orElseThrow()).polynomials(),
                    false);
        }
        Cover cover = new Cover(point);
        for (Optional<Coordinate> sample = cover.nextSample(); sample.isPresent(); sample = cover.nextSample()) {
            Interval interval =
                    Interval.around(point, sample.get(), compare(sample.get().point()));
            Stream.concat(interval.lower().stream(), interval.upper().stream())
                    .forEach(end -> ends.add(end.polynomial()));
            cover.add(interval);
        }
        return cover.projected(true);
    }

    private Point completed(Point point) {
        return point.depth() == free.size()
                ? point
                : completed(point.fibre().at(Rational.ZERO).point());
    }

    /** The signs of the vocabulary at the samples, after it has grown enough to tell the true ones from the false. */
    private List<Proposal.Row> rows() {
        vocabulary.addAll(ends);
        while (true) {
            Map<List<Integer>, Point> seen = new LinkedHashMap<>();
            Optional<List<Point>> confused = Optional.empty();
            for (Point sample : samples.keySet()) {
                algebra.budget().spend(vocabulary.size() / 4);
                Point other =
                        seen.putIfAbsent(vocabulary.stream().map(sample::sign).toList(), sample);
                if (other != null && isTrue(other) != isTrue(sample)) {
                    confused = Optional.of(List.of(other, sample));
                    break;
                }
            }
            if (confused.isEmpty()) {
                return seen.entrySet().stream()
                        .map(row -> new Proposal.Row(row.getKey(), isTrue(row.getValue())))
                        .toList();
            }
            tellApart(confused.get().get(0), confused.get().get(1));
        }
    }

    private boolean isTrue(Point sample) {
        return samples.getOrDefault(sample, false);
    }

    private void tellApart(Point first, Point second) {
        Set<Polynomial> known = new TreeSet<>(vocabulary);
        Set<Polynomial> underived = new TreeSet<>(known);
        Set<Polynomial> unprojected = new TreeSet<>(known);
        while (true) {
            Set<Polynomial> next = new TreeSet<>();
            Consumer<Polynomial> add =
                    polynomial -> next.addAll(algebra.factors(polynomial).keySet());
            underived.forEach(polynomial -> add.accept(polynomial.derivative(polynomial.mainVariable())));
            if (underived.isEmpty()) {
                project(unprojected, known, add);
                unprojected.clear();
            }
            next.removeAll(known);
            List<Polynomial> telling = next.stream()
                    .filter(polynomial -> first.sign(polynomial) != second.sign(polynomial))
                    .toList();
            if (!telling.isEmpty()) {
                vocabulary.addAll(telling);
                return;
            } else if (next.isEmpty() && underived.isEmpty()) {
                throw new IllegalStateException("two samples of one cell differ in truth");
            }
            known.addAll(next);
            unprojected.addAll(next);
            underived = next;
        }
    }

    private void project(Set<Polynomial> fresh, Set<Polynomial> all, Consumer<Polynomial> add) {
        for (Polynomial polynomial : fresh) {
            polynomial.coefficients(polynomial.mainVariable()).forEach(add);
            add.accept(algebra.discriminant(polynomial));
            all.stream()
                    .filter(other -> other.mainVariable() == polynomial.mainVariable()
                            && other.mainVariable() > 0
                            && !other.equals(polynomial))
                    .forEach(other -> add.accept(algebra.resultant(polynomial, other)));
        }
    }
}
