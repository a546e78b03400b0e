package dev.lacuna.internal.arithmetic;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealNumbers;
import dev.lacuna.internal.arithmetic.algebra.RealRoots;
import dev.lacuna.internal.arithmetic.algebra.Univariate;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random polynomials and conditions, and exact evaluation that shares no code with elimination. */
final class Samples {
    private static final int SEED_FACTOR = Integer.getInteger("lacuna.seeds", 1);

    private final Random random;
    private final Budget budget = Budget.unlimited();

    private Samples(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** Runs a property for so many seeds, and names the seed if it fails. */
    static void forSeeds(int count, Consumer<Samples> property) {
        DeepStack.call(() -> {
            for (int seed = 0; seed < count * SEED_FACTOR; seed++) {
                try {
                    property.accept(new Samples(seed));
                } catch (RuntimeException | AssertionError failure) {
                    throw new AssertionError("seed " + seed + ": " + failure, failure);
                }
            }
            return count;
        });
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    Polynomial polynomial(int variables, int degree, int terms) {
        Polynomial sum = Polynomial.of(random.nextInt(-3, 4));
        for (int i = 1 + below(terms); i > 0; i--) {
            Polynomial term = Polynomial.of(random.nextInt(1, 4) * (random.nextBoolean() ? 1L : -1L));
            for (int factors = 1 + below(degree); factors > 0; factors--) {
                term = term.times(Polynomial.variable(below(variables)), budget);
            }
            sum = sum.plus(term);
        }
        return sum;
    }

    Condition body(int variables, int degree, int atoms, boolean divisibility) {
        if (atoms > 1) {
            int left = 1 + below(atoms - 1);
            return Conditions.join(
                    below(5) < 3,
                    List.of(
                            body(variables, degree, left, divisibility),
                            body(variables, degree, atoms - left, divisibility)));
        } else if (divisibility && below(4) == 0) {
            Condition test = Conditions.divides(BigInteger.valueOf(2L + below(3)), polynomial(variables, degree, 2));
            return random.nextBoolean() ? test : Conditions.not(test);
        }
        return Conditions.sign(
                polynomial(variables, degree, 3),
                List.of(
                                Relation.LESS,
                                Relation.AT_MOST,
                                Relation.EQUAL,
                                Relation.EQUAL,
                                Relation.UNEQUAL,
                                Relation.AT_LEAST,
                                Relation.GREATER)
                        .get(below(7)));
    }

    /** A condition in which the first variables are free and each further one has a quantifier, not all in front. */
    Condition quantified(int free, int bound, int degree, int atoms, boolean divisibility) {
        Condition condition = body(free + bound, degree, atoms, divisibility);
        for (int variable = free + bound - 1; variable >= free; variable--) {
            boolean universal = below(3) == 0;
            condition = Conditions.quantified(
                    universal, List.of(variable), universal ? Conditions.not(condition) : condition);
            if (variable > 0 && below(4) == 0) {
                condition = Conditions.join(
                        random.nextBoolean(), List.of(condition, body(variable, degree, 1, divisibility)));
            }
        }
        return condition;
    }

    /** Small values, which often fall on the zeros of small polynomials. */
    List<Rational> point(int dimension, boolean whole) {
        return IntStream.range(0, dimension)
                .mapToObj(i -> Rational.of(random.nextInt(-4, 5), whole || random.nextBoolean() ? 1 : 1 + below(3)))
                .toList();
    }

    Condition at(Condition condition, List<Rational> point) {
        Condition rest = condition;
        for (int i = 0; i < point.size(); i++) {
            rest = Conditions.substitute(rest, i, point.get(i), budget);
        }
        return rest;
    }

    /** The truth of a quantifier-free condition, by the four operations on algebraic numbers. */
    boolean holds(Condition condition, List<? extends RealNumber> point) {
        return Conditions.holds(condition, atom -> {
            RealNumber value = value(Conditions.polynomial(atom), point);
            return atom instanceof Condition.Divides test
                    ? (((Rational) value).numerator().mod(test.modulus()).signum() == 0) == test.truth()
                    : ((Condition.Sign) atom).relation().accepts(value.signum());
        });
    }

    RealNumber value(Polynomial polynomial, List<? extends RealNumber> point) {
        int main = polynomial.mainVariable();
        if (main < 0) {
            return Rational.of(polynomial.constantTerm());
        }
        RealNumber value = Rational.ZERO;
        for (int power = polynomial.degree(main); power >= 0; power--) {
            value = RealNumbers.sum(
                    RealNumbers.product(value, point.get(main), budget),
                    value(polynomial.coefficient(main, power), point),
                    budget);
        }
        return value;
    }

    /** The truth of a closed condition whose quantifiers are not nested, by trying each root and a point between any two. */
    boolean holdsByRoots(Condition condition) {
        if (!(condition instanceof Condition.Quantified block)) {
            Stream<Boolean> truths = condition.operands().stream().map(this::holdsByRoots);
            return condition instanceof Condition.All
                    ? truths.allMatch(truth -> truth)
                    : truths.anyMatch(truth -> truth);
        }
        Condition body = Conditions.renamed(block.body(), variable -> 0);
        Set<RealNumber> values = new TreeSet<>(List.of(Rational.ZERO));
        Conditions.atoms(body)
                .forEach(atom -> values.addAll(RealRoots.of(Univariate.of(Conditions.polynomial(atom)), budget)));
        Rational tiny = Rational.of(1, 1L << 40);
        Stream<RealNumber> tried = values.stream()
                .flatMap(root -> Stream.of(
                        root, root.below(40).minus(tiny), root.above(40).plus(tiny)));
        return block.universal()
                ? tried.allMatch(value -> holds(body, List.of(value)))
                : tried.anyMatch(value -> holds(body, List.of(value)));
    }
}
