package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.RealNumber;
import java.util.List;

/** The sign of a polynomial at algebraic numbers, for callers outside the decomposition. */
public final class ExactSign {
    private ExactSign() {}

    /** The value of each variable stands at its number. */
    public static int at(Polynomial polynomial, List<RealNumber> values, Budget budget) {
        Point point = new Point(new Algebra(budget));
        for (RealNumber value : values) {
            point = point.fibre().at(value).point();
        }
        return point.sign(polynomial);
    }
}
