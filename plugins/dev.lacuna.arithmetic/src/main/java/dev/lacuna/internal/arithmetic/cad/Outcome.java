package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The truth of a condition at a point, with the reason.
 *
 * @param polynomials irreducible; the truth is the same throughout any connected set around the point in which each of them keeps its
 *     Lazard valuation, and so its sign
 * @param closed whether the truth also holds on the boundary of such a set, as that of {@code p >= 0} does
 */
record Outcome(boolean truth, Set<Polynomial> polynomials, boolean closed) {
    /** The highest variable that the reason depends on. */
    int level() {
        return polynomials.stream().mapToInt(Polynomial::mainVariable).max().orElse(-1);
    }

    /** Both reasons together. */
    Outcome and(Outcome other) {
        Set<Polynomial> all = new LinkedHashSet<>(polynomials);
        all.addAll(other.polynomials);
        return new Outcome(truth, all, closed && other.closed);
    }
}
