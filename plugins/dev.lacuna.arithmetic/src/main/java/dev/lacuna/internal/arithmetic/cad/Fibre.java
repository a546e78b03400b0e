package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The line above a point, and the roots that polynomials have on it.
 *
 * <p>A polynomial that vanishes on the whole line is first replaced by a derivative that does not, one variable after
 * the other: Lazard's evaluation. Over irrational coordinates the roots are found from those of the derivative. Between
 * two of these the polynomial is monotone, so it has one simple root if its sign changes and else none; and a multiple
 * root is one of the derivative's.
 */
final class Fibre {
    private static final int BITS_TO_SPOT_A_RATIONAL = 40;

    private final Point base;
    private final Map<Polynomial, List<Coordinate>> roots = new HashMap<>();
    private final Map<RealNumber, Coordinate> numbers = new HashMap<>();

    Fibre(Point base) {
        this.base = base;
    }

    Coordinate at(RealNumber number) {
        return numbers.computeIfAbsent(number, key -> new Coordinate(base, key));
    }

    /** Whether the polynomial is zero all along the line. */
    boolean vanishes(Polynomial polynomial) {
        return vanishesAbove(base, polynomial);
    }

    private static boolean vanishesAbove(Point point, Polynomial polynomial) {
        int main = polynomial.mainVariable();
        if (main < point.depth()) {
            return point.sign(polynomial) == 0;
        }
        return IntStream.iterate(polynomial.degree(main), power -> power >= 0, power -> power - 1)
                .allMatch(power -> vanishesAbove(point, polynomial.coefficient(main, power)));
    }

    /** The roots in ascending order. The polynomial's main variable is the one along the line. */
    List<Coordinate> roots(Polynomial polynomial) {
        List<Coordinate> known = roots.get(polynomial);
        if (known == null) {
            Polynomial residue = polynomial;
            for (int variable = 0; variable < base.depth() && vanishes(residue); variable++) {
                while (vanishesAbove(base.prefix(variable + 1), residue)) {
                    residue = residue.derivative(variable);
                }
            }
            List<Polynomial> coefficients = new ArrayList<>(residue.coefficients(base.depth()));
            while (base.sign(coefficients.get(coefficients.size() - 1)) == 0) {
                coefficients.remove(coefficients.size() - 1);
            }
            known = isolated(base.withRationals(Polynomial.of(base.depth(), coefficients))
                    .primitive());
            known.forEach(root -> root.point().noteZero(polynomial));
            roots.put(polynomial, known);
        }
        return known;
    }

    private List<Coordinate> isolated(Polynomial polynomial) {
        int variable = base.depth();
        int degree = polynomial.degree(variable);
        if (degree == 0) {
            return List.of();
        } else if (polynomial.variables().cardinality() == 1) {
            return base.algebra().roots(polynomial).stream().map(this::at).toList();
        }
        int leading = base.sign(polynomial.coefficient(variable, degree));
        List<Coordinate> found = new ArrayList<>();
        Optional<Coordinate> previous = Optional.empty();
        int previousSign = degree % 2 == 0 ? leading : -leading;
        for (Coordinate turn : isolated(polynomial.derivative(variable).primitive())) {
            int sign = turn.point().sign(polynomial);
            if (sign == 0) {
                found.add(turn);
            } else if (sign == -previousSign) {
                found.add(between(polynomial, previous, Optional.of(turn), previousSign));
            }
            previous = Optional.of(turn);
            previousSign = sign;
        }
        if (leading == -previousSign) {
            found.add(between(polynomial, previous, Optional.empty(), previousSign));
        }
        return found;
    }

    /** The root between two neighbouring turning points, of which an absent one is infinite. */
    private Coordinate between(
            Polynomial polynomial, Optional<Coordinate> left, Optional<Coordinate> right, int signAtLeft) {
        Rational inside = simplestBetween(left, right);
        int sign = base.signAt(polynomial, inside);
        if (sign == 0) {
            return at(inside);
        }
        boolean upwards = sign == signAtLeft;
        Optional<Coordinate> end = upwards ? right : left;
        Rational outer = inside;
        for (int bits = 1; base.signAt(polynomial, outer) != -sign; bits *= 2) {
            if (end.isPresent()) {
                end.get().refine(bits);
                Rational near = upwards ? end.get().low() : end.get().high();
                outer = near.compareTo(inside) > 0 == upwards ? near : inside;
            } else {
                outer = inside.plus(
                        Rational.of(BigInteger.valueOf(upwards ? 1 : -1).shiftLeft(bits)));
            }
        }
        Coordinate root =
                new Coordinate(base, polynomial, upwards ? inside : outer, upwards ? outer : inside, signAtLeft);
        return rationalIfPlain(root);
    }

    /** A small rational that goes unnoticed would raise the degree of every point above it. */
    private Coordinate rationalIfPlain(Coordinate root) {
        root.refine(BITS_TO_SPOT_A_RATIONAL);
        if (root.rational().isEmpty()) {
            Rational guess = Rational.between(Optional.of(root.low()), Optional.of(root.high()));
            if (guess.denominator().bitLength() < BITS_TO_SPOT_A_RATIONAL / 3) {
                root.compareTo(guess);
            }
        }
        return root.rational().map(this::at).orElse(root);
    }

    /** The simplest rational strictly between two different coordinates. An absent one is infinite. */
    static Rational simplestBetween(Optional<Coordinate> left, Optional<Coordinate> right) {
        for (int bits = 0; ; bits += 2 + bits / 2) {
            int precision = bits;
            Stream.concat(left.stream(), right.stream()).forEach(end -> end.refine(precision));
            Rational candidate = Rational.between(left.map(Coordinate::low), right.map(Coordinate::high));
            if (left.stream().allMatch(end -> end.compareTo(candidate) < 0)
                    && right.stream().allMatch(end -> end.compareTo(candidate) > 0)) {
                return candidate;
            }
        }
    }
}
