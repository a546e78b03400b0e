package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Lazard's projection, which is valid for any polynomials (McCallum, Parusiński and Paunescu, 2019), restricted to what
 * some intervals over one point need. The roots of a polynomial keep their number and order if its leading coefficient and
 * discriminant keep their valuation; those of two do not cross if their resultant does. Only crossings with the end of an interval
 * matter. The trailing coefficients are needed only where some polynomial vanishes on the whole fibre (Brown and McCallum, 2020).
 */
final class Projection {
    private final Point base;
    private final Algebra algebra;
    private final Set<Polynomial> found = new LinkedHashSet<>();
    private final Set<Polynomial> delineated = new LinkedHashSet<>();

    Projection(Point base) {
        this.base = base;
        this.algebra = base.algebra();
    }

    /** Sees to it that the interval, with its outcome, extends over the cell around the base point. */
    void keep(Interval interval) {
        interval.outcome().polynomials().stream()
                .filter(polynomial -> polynomial.mainVariable() < base.depth())
                .forEach(found::add);
        interval.lower()
                .ifPresent(lower ->
                        interval.upper().ifPresent(upper -> keepOrder(lower.polynomial(), upper.polynomial())));
        for (Polynomial polynomial : Interval.alongFibre(base, interval.outcome())) {
            if (interval.isSection()) {
                keepOnSection(interval.lower().orElseThrow().polynomial(), polynomial);
                continue;
            }
            delineated.add(polynomial);
            List<Coordinate> roots = base.fibre().roots(polynomial);
            if (!roots.isEmpty() && roots.get(0).compareTo(interval.sample()) < 0) {
                keepOrder(interval.lower().orElseThrow().polynomial(), polynomial);
            }
            if (!roots.isEmpty() && roots.get(roots.size() - 1).compareTo(interval.sample()) > 0) {
                keepOrder(interval.upper().orElseThrow().polynomial(), polynomial);
            }
        }
    }

    /** Where the resultant is not zero, the polynomial has no root on the section, whatever its other roots do. */
    private void keepOnSection(Polynomial defining, Polynomial polynomial) {
        keepOrder(defining, polynomial);
        if (polynomial.equals(defining)
                || algebra.factors(algebra.resultant(defining, polynomial)).keySet().stream()
                        .anyMatch(factor -> base.sign(factor) == 0)) {
            delineated.add(polynomial);
        }
    }

    void keepOrder(Polynomial first, Polynomial second) {
        if (!first.equals(second)) {
            add(algebra.resultant(first, second));
        }
    }

    private void add(Polynomial polynomial) {
        found.addAll(algebra.factors(polynomial).keySet());
    }

    Set<Polynomial> polynomials() {
        boolean someVanishes = delineated.stream().anyMatch(base.fibre()::vanishes);
        for (Polynomial polynomial : delineated) {
            List<Polynomial> coefficients = polynomial.coefficients(base.depth());
            Polynomial leading = coefficients.get(coefficients.size() - 1);
            add(leading);
            add(algebra.discriminant(polynomial));
            if (someVanishes) {
                coefficients.stream().filter(part -> !part.isZero()).limit(1).forEach(this::add);
            } else if (base.sign(leading) == 0) {
                // One coefficient that stays away from zero keeps the polynomial from vanishing elsewhere in the cell.
                coefficients.stream()
                        .sorted()
                        .filter(part -> base.sign(part) != 0)
                        .limit(1)
                        .forEach(this::add);
            }
        }
        return found;
    }
}
