package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.algebra.Resultants;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A sample point: values for the variables below its depth. It gives the exact sign of a polynomial there.
 *
 * <p>Rational coordinates are substituted, and the others are enclosed in ever smaller balls. That shows any sign but
 * zero. For zero there is Liouville's inequality: an algebraic number of degree {@code d} and logarithmic height {@code h} is
 * either zero or at least {@code 2^-(d*h)} in size, and both can be bounded from the polynomials that define the coordinates. So
 * no primitive element is needed, nor any arithmetic in a number field.
 */
final class Point {
    private static final int FIRST_BITS = 64;
    private static final int MAX_BITS = 1 << 18;

    private final Algebra algebra;
    private final List<Point> ancestors;
    private final List<Coordinate> coordinates;
    private final Map<Polynomial, Integer> signs = new HashMap<>();
    private final Map<Polynomial, Polynomial> reduced = new HashMap<>();
    private final IdentityHashMap<Condition, Outcome> decided = new IdentityHashMap<>(2);
    private Fibre fibre = new Fibre(this);

    /** The one point of the space without dimensions. */
    Point(Algebra algebra) {
        this.algebra = algebra;
        this.ancestors = List.of();
        this.coordinates = List.of();
    }

    Point(Point base, Coordinate last) {
        this.algebra = base.algebra;
        this.ancestors = Stream.concat(base.ancestors.stream(), Stream.of(base)).toList();
        this.coordinates =
                Stream.concat(base.coordinates.stream(), Stream.of(last)).toList();
    }

    Algebra algebra() {
        return algebra;
    }

    Budget budget() {
        return algebra.budget();
    }

    int depth() {
        return coordinates.size();
    }

    List<Coordinate> coordinates() {
        return coordinates;
    }

    /** The point of the first so many coordinates. */
    Point prefix(int depth) {
        return depth == depth() ? this : ancestors.get(depth);
    }

    /** The line above this point. */
    Fibre fibre() {
        return fibre;
    }

    /** The outcome of a part of the condition, worked out once. */
    Outcome decided(Condition condition, Supplier<Outcome> work) {
        Outcome known = decided.get(condition);
        if (known == null) {
            known = work.get();
            decided.put(condition, known);
        }
        return known;
    }

    /** Lets go of the points above this one. */
    void forgetFibre() {
        fibre = new Fibre(this);
    }

    /** Notes a zero that is known by construction, which is the dearest sign to compute. */
    void noteZero(Polynomial polynomial) {
        signs.put(polynomial, 0);
    }

    int sign(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return polynomial.constantTerm().signum();
        }
        Point owner = prefix(polynomial.mainVariable() + 1);
        Integer known = owner.signs.get(polynomial);
        if (known == null) {
            known = owner.computedSign(owner.withRationals(polynomial));
            owner.signs.put(polynomial, known);
        }
        return known;
    }

    /** The sign of a polynomial in one more variable, without rational coordinates in it, at a value of that variable. */
    int signAt(Polynomial polynomial, Rational value) {
        return computedSign(polynomial.substitute(depth(), value, budget()));
    }

    /** A positive multiple of the polynomial with the rational coordinates in the place of their variables. */
    Polynomial withRationals(Polynomial polynomial) {
        if (ancestors.isEmpty() || polynomial.isConstant()) {
            return polynomial;
        }
        int last = depth() - 1;
        Point base = prefix(last);
        Polynomial partial = base.reduced.get(polynomial);
        if (partial == null) {
            partial = base.withRationals(polynomial);
            base.reduced.put(polynomial, partial);
        }
        Optional<Rational> value = coordinates.get(last).rational();
        return value.isEmpty() || partial.degree(last) == 0 ? partial : partial.substitute(last, value.get(), budget());
    }

    private int computedSign(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return polynomial.constantTerm().signum();
        }
        int sign = ball(polynomial, FIRST_BITS).sign();
        if (sign != 0) {
            return sign;
        }
        long gap = zeroGap(polynomial);
        for (long bits = 2L * FIRST_BITS; bits < MAX_BITS; ) {
            Ball ball = ball(polynomial, (int) bits);
            long missing = ball.magnitude() - bits + gap;
            if (ball.sign() != 0 || missing < 0) {
                return ball.sign();
            } else if (bits == 2 * FIRST_BITS && remainder(polynomial).isZero()) {
                return 0;
            }
            bits = Math.min(4 * bits, (bits + missing) / 64 * 64 + 128);
        }
        throw GaveUp.because("its algebraic numbers need more precision than fits the memory budget");
    }

    /** The remainder by the polynomials that define the coordinates. It vanishes at this point just if the polynomial does. */
    private Polynomial remainder(Polynomial polynomial) {
        Polynomial rest = polynomial;
        for (int variable = polynomial.mainVariable(); variable >= 0; variable--) {
            rest = Resultants.pseudoRemainder(rest, coordinates.get(variable).polynomial(), variable, budget())
                    .primitive();
        }
        return rest;
    }

    /** If the value is not zero, its size is at least two to the minus this. */
    private long zeroGap(Polynomial polynomial) {
        BitSet involved = polynomial.variables();
        for (int variable = polynomial.mainVariable();
                variable >= 0;
                variable = involved.previousSetBit(variable - 1)) {
            involved.or(coordinates.get(variable).polynomial().variables());
        }
        long[] heights = new long[depth()];
        long field = 1;
        for (int variable : involved.stream().toArray()) {
            Polynomial defining = coordinates.get(variable).polynomial();
            int own = defining.degree(variable);
            long height = height(defining, heights);
            // The roots of a minimal polynomial share its measure equally.
            heights[variable] = coordinates.get(variable).isMinimal() ? height / own + 1 : height + 1;
            field = Math.min(MAX_BITS, field * own);
        }
        return field * height(polynomial, heights);
    }

    /** A bound, in bits, on the height of the polynomial's value. */
    private static long height(Polynomial polynomial, long[] heights) {
        long length = polynomial.terms().values().stream()
                .map(BigInteger::abs)
                .reduce(BigInteger.ZERO, BigInteger::add)
                .bitLength();
        return Math.min(
                MAX_BITS,
                length
                        + polynomial.variables().stream()
                                .mapToLong(variable -> polynomial.degree(variable) * heights[variable])
                                .sum());
    }

    List<Ball> balls(List<Polynomial> polynomials, int bits) {
        List<Ball> balls = new ArrayList<>(polynomials.size());
        for (Polynomial polynomial : polynomials) {
            balls.add(ball(polynomial, bits));
        }
        return balls;
    }

    private Ball ball(Polynomial polynomial, int bits) {
        if (polynomial.isConstant()) {
            return Ball.exactly(polynomial.constantTerm().shiftLeft(bits));
        }
        int main = polynomial.mainVariable();
        return coordinates.get(main).ball(bits).horner(balls(polynomial.coefficients(main), bits), bits, budget());
    }

    /**
     * A polynomial in the next variable alone that has all roots which the given one has over this point. It is the
     * product of the conjugates, less those that vanish altogether: a shift by one more variable keeps them apart.
     */
    Polynomial norm(Polynomial polynomial) {
        Polynomial plain = productOfConjugates(polynomial);
        int shift = depth() + 1;
        return plain.isZero()
                ? productOfConjugates(polynomial.plus(Polynomial.variable(shift))).coefficients(shift).stream()
                        .filter(part -> !part.isZero())
                        .findFirst()
                        .orElseThrow()
                : plain;
    }

    private Polynomial productOfConjugates(Polynomial polynomial) {
        Polynomial product = polynomial;
        for (int variable = depth() - 1; variable >= 0; variable--) {
            if (product.degree(variable) > 0) {
                product = Resultants.of(
                                product,
                                RealNumbers.minimalPolynomial(
                                        coordinates.get(variable).number(), variable),
                                variable,
                                budget())
                        .primitive();
            }
        }
        return product;
    }
}
