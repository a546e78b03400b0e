package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.arithmetic.algebra.Factoring;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealRoots;
import dev.lacuna.internal.arithmetic.algebra.Resultants;
import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.arithmetic.algebra.Univariate;
import dev.lacuna.internal.arithmetic.cad.ExactSign;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points or curves on which a guard can change its truth: the zeros of the irreducible factors of its polynomials.
 * The plotted arguments are the variables 0 and 1.
 */
final class Boundaries {
    private final List<Polynomial> factors;
    private final Budget budget;

    Boundaries(Stream<Polynomial> polynomials, Budget budget) {
        this.factors = polynomials
                .distinct()
                .flatMap(polynomial -> Factoring.factors(polynomial, budget).keySet().stream())
                .distinct()
                .toList();
        this.budget = budget;
    }

    /** The point at which the variable has the value, and the other variable the other value. */
    static List<RealNumber> point(int variable, RealNumber value, RealNumber other) {
        return variable == 0 ? List.of(value, other) : List.of(other, value);
    }

    /** Where the boundaries cross the line along which the variable runs while the other has this value; ascending. */
    List<RealNumber> crossings(int variable, RealNumber other) {
        return ascending(factors.stream().flatMap(factor -> crossings(factor, variable, other)));
    }

    private Stream<RealNumber> crossings(Polynomial factor, int variable, RealNumber other) {
        int fixed = 1 - variable;
        if (factor.degree(variable) == 0) {
            return Stream.empty();
        } else if (factor.degree(fixed) == 0) {
            return roots(factor);
        } else if (other instanceof Root root) {
            return roots(Resultants.of(factor, root.minimalPolynomial().in(fixed), fixed, budget))
                    .filter(value -> ExactSign.at(factor, point(variable, value, other), budget) == 0);
        }
        return roots(factor.substitute(fixed, (Rational) other, budget));
    }

    /** The values of the variable between which the curves run side by side, without meeting, turning or ending. */
    List<RealNumber> critical(int variable) {
        return ascending(Stream.concat(straight(variable), meetings(variable)));
    }

    /** The values of the variable at which a boundary or an asymptote stands upright on its axis. */
    private Stream<RealNumber> straight(int variable) {
        int other = 1 - variable;
        return factors.stream().flatMap(factor -> roots(factor.coefficient(other, factor.degree(other))));
    }

    private Stream<RealNumber> meetings(int variable) {
        int other = 1 - variable;
        List<Polynomial> curves =
                factors.stream().filter(factor -> factor.degree(other) > 0).toList();
        return IntStream.range(0, curves.size())
                .boxed()
                .flatMap(i -> Stream.concat(Stream.of(curves.get(i).derivative(other)), curves.subList(0, i).stream())
                        .filter(second -> second.degree(other) > 0)
                        .flatMap(second -> roots(Resultants.of(curves.get(i), second, other, budget))));
    }

    /** For each variable, the values to keep in sight: where the curves meet or turn, and some points of the others. */
    List<NavigableSet<RealNumber>> landmarks() {
        List<NavigableSet<RealNumber>> found = List.of(new TreeSet<>(), new TreeSet<>());
        List<List<RealNumber>> critical = List.of(critical(0), critical(1));
        straight(0).forEach(found.get(0)::add);
        straight(1).forEach(found.get(1)::add);
        for (Polynomial factor : factors) {
            if (factor.variables().cardinality() == 2 && !addPoints(factor, critical, found)) {
                List<RealNumber> nearZero = List.of(Rational.of(-1), Rational.ZERO, Rational.ONE);
                addPoints(factor, List.of(nearZero, nearZero), found);
            }
        }
        return found;
    }

    private boolean addPoints(Polynomial curve, List<List<RealNumber>> lines, List<NavigableSet<RealNumber>> found) {
        boolean any = false;
        for (int variable = 0; variable < 2; variable++) {
            for (RealNumber value : lines.get(variable)) {
                for (RealNumber other : crossings(curve, 1 - variable, value).toList()) {
                    found.get(variable).add(value);
                    found.get(1 - variable).add(other);
                    any = true;
                }
            }
        }
        return any;
    }

    private Stream<RealNumber> roots(Polynomial polynomial) {
        budget.step();

        return RealRoots.of(Univariate.of(polynomial), budget).stream();
    }

    private static List<RealNumber> ascending(Stream<RealNumber> numbers) {
        return numbers.distinct().sorted().toList();
    }

    /** A number for each cell of a line with these cuts. The even cells are open intervals, and the odd ones the cuts. */
    static List<RealNumber> samples(List<RealNumber> cuts) {
        if (cuts.isEmpty()) {
            return List.of(Rational.ZERO);
        }
        List<RealNumber> samples = new ArrayList<>(List.of(cuts.get(0).below(0).minus(Rational.ONE)));
        for (int i = 0; i < cuts.size(); i++) {
            samples.add(cuts.get(i));
            samples.add(
                    i + 1 < cuts.size()
                            ? Range.within(cuts.get(i), cuts.get(i + 1)).middle()
                            : cuts.get(i).above(0).plus(Rational.ONE));
        }
        return samples;
    }
}
