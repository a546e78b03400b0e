package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.Rational;
import dev.lacuna.internal.arithmetic.algebra.RealNumber;
import dev.lacuna.internal.arithmetic.algebra.Resultants;
import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.arithmetic.algebra.Univariate;
import dev.lacuna.internal.core.budget.Budget;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * The exact sign of a polynomial at a point with one or two algebraic coordinates. Intervals around the point shrink
 * until the value's interval leaves out zero. With one irrational coordinate, the value is zero just if the remainder by
 * the minimal polynomial is. With two, the value is a root of a resultant, whose other roots keep a known distance from
 * zero.
 */
final class Signs {
    private static final int VALUE = 2;
    private static final int BITS_BEFORE_SUSPECTING_ZERO = 64;

    private record Interval(Rational low, Rational high) {
        Interval timesPlus(Interval factor, Interval summand) {
            List<Rational> products = List.of(
                    low.times(factor.low), low.times(factor.high), high.times(factor.low), high.times(factor.high));
            return new Interval(
                    Collections.min(products).plus(summand.low),
                    Collections.max(products).plus(summand.high));
        }
    }

    private Signs() {}

    static int at(Polynomial polynomial, List<RealNumber> point, Budget budget) {
        Polynomial rest = reduced(polynomial, point, budget);
        if (rest.isConstant()) {
            return rest.constantTerm().signum();
        }
        Rational onlyZeroWithin = Rational.ZERO;
        for (int bits = 16; ; bits *= 2) {
            budget.spend((long) bits * rest.size());
            Interval value = value(rest, point, bits);
            if (value.low.signum() == value.high.signum()) {
                return value.low.signum();
            } else if (bits == BITS_BEFORE_SUSPECTING_ZERO && rest.variables().cardinality() == 2) {
                onlyZeroWithin = belowOtherValues(rest, point, budget);
            }
            if (value.high.minus(value.low).compareTo(onlyZeroWithin) < 0) {
                return 0;
            }
        }
    }

    /** A polynomial with the same sign at the point, and with its value if the point's coordinates are integers. */
    static Polynomial reduced(Polynomial polynomial, List<RealNumber> point, Budget budget) {
        Polynomial rest = polynomial;
        for (int i = 0; i < point.size(); i++) {
            rest = point.get(i) instanceof Rational rational
                    ? rest.substitute(i, rational, budget)
                    : Resultants.pseudoRemainder(rest, minimal(point, i), i, budget);
        }
        return rest;
    }

    private static Polynomial minimal(List<RealNumber> point, int variable) {
        return ((Root) point.get(variable)).minimalPolynomial().in(variable);
    }

    private static Interval value(Polynomial polynomial, List<RealNumber> point, int bits) {
        if (polynomial.isConstant()) {
            Rational constant = Rational.of(polynomial.constantTerm());
            return new Interval(constant, constant);
        }
        int variable = polynomial.mainVariable();
        Interval at = new Interval(
                point.get(variable).below(bits), point.get(variable).above(bits));
        Interval sum = new Interval(Rational.ZERO, Rational.ZERO);
        for (int power = polynomial.degree(variable); power >= 0; power--) {
            sum = sum.timesPlus(at, value(polynomial.coefficient(variable, power), point, bits));
        }
        return sum;
    }

    /** Cauchy's lower bound on the sizes of the values, other than zero, at the conjugates of the point. */
    private static Rational belowOtherValues(Polynomial polynomial, List<RealNumber> point, Budget budget) {
        Polynomial values = Polynomial.variable(VALUE).minus(polynomial);
        for (int i = 0; i < point.size(); i++) {
            values = Resultants.of(values, minimal(point, i), i, budget);
        }
        List<BigInteger> sizes = Univariate.of(values).coefficients().stream()
                .map(BigInteger::abs)
                .filter(size -> size.signum() > 0)
                .toList();
        return new Rational(sizes.get(0), sizes.get(0).add(Collections.max(sizes)));
    }
}
