package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The stretch of a fibre around a sample in which the polynomials of an outcome have no further root: a section if the
 * sample is a root, else a sector. An absent end is infinite.
 */
record Interval(Coordinate sample, Optional<End> lower, Optional<End> upper, boolean isSection, Outcome outcome) {
    /** The root of a polynomial with that index, counted from the left. */
    record End(Polynomial polynomial, int index, Coordinate value) {}

    static Interval around(Point base, Coordinate sample, Outcome outcome) {
        Optional<End> lower = Optional.empty();
        Optional<End> upper = Optional.empty();
        for (Polynomial polynomial : alongFibre(base, outcome)) {
            List<Coordinate> roots = base.fibre().roots(polynomial);
            for (int i = 0; i < roots.size(); i++) {
                Coordinate root = roots.get(i);
                int side = root.compareTo(sample);
                Optional<End> end = Optional.of(new End(polynomial, i, root));
                if (side == 0) {
                    return new Interval(sample, end, end, true, outcome);
                } else if (side < 0 && lower.stream().allMatch(other -> root.compareTo(other.value()) > 0)) {
                    lower = end;
                } else if (side > 0 && upper.stream().allMatch(other -> root.compareTo(other.value()) < 0)) {
                    upper = end;
                }
            }
        }
        return new Interval(sample, lower, upper, false, outcome);
    }

    /** The outcome's polynomials that vary along the fibre. Of two with the same root, the first is the cheaper end. */
    static List<Polynomial> alongFibre(Point base, Outcome outcome) {
        return outcome.polynomials().stream()
                .filter(polynomial -> polynomial.mainVariable() == base.depth())
                .sorted(Comparator.comparingInt((Polynomial polynomial) -> polynomial.degree(base.depth()))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    boolean hasEnds() {
        return isSection || outcome.closed();
    }

    /** Whether the coordinate lies in the corresponding interval over another point of the same cell. */
    boolean contains(Point otherBase, Coordinate coordinate) {
        ToIntFunction<End> side = end ->
                coordinate.compareTo(otherBase.fibre().roots(end.polynomial()).get(end.index()));
        return isSection
                ? side.applyAsInt(lower.orElseThrow()) == 0
                : lower.stream().allMatch(end -> side.applyAsInt(end) > 0)
                        && upper.stream().allMatch(end -> side.applyAsInt(end) < 0);
    }
}
