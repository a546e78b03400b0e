package dev.lacuna.internal.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.linear.Farkas;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import dev.lacuna.internal.arithmetic.strategy.Method;
import dev.lacuna.internal.arithmetic.strategy.Reals;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The methods against each other, and against exact evaluation. */
class EliminationTest {
    private static final long STEPS = 1_500_000;
    private static final int POINTS = 25;

    private final Map<String, Integer> counts = new TreeMap<>();

    private static Algebra algebra() {
        return new Algebra(Budget.unlimited());
    }

    /** The answers that come within the steps. */
    private Map<String, Condition> answers(Condition condition, List<Method> methods) {
        Map<String, Condition> answers = new TreeMap<>();
        Algebra algebra = algebra();
        Reals reals = new Reals(algebra);
        methods.forEach(method -> algebra.attempt(STEPS, () -> method.eliminate(condition, algebra))
                .ifPresent(answer -> answers.put(method.word(), answer)));
        algebra.attempt(STEPS, () -> reals.eliminate(condition)).ifPresent(answer -> {
            answers.put("default", answer);
            answers.put("simplified", reals.simplify(answer));
        });
        answers.keySet().forEach(name -> counts.merge(name, 1, Integer::sum));
        answers.values().forEach(answer -> assertTrue(Conditions.isQuantifierFree(answer)));
        counts.merge("all", 1, Integer::sum);
        return answers;
    }

    private void assertAgree(
            Samples samples, Condition condition, int free, List<Method> methods, boolean oneQuantifier) {
        Map<String, Condition> answers = answers(condition, methods);
        for (int i = 0; i < POINTS && !answers.isEmpty(); i++) {
            List<Rational> point = samples.point(free, false);
            boolean expected = oneQuantifier
                    ? samples.holdsByRoots(samples.at(condition, point))
                    : samples.holds(answers.values().iterator().next(), point);
            counts.merge(Boolean.toString(expected), 1, Integer::sum);
            answers.forEach((name, answer) -> assertEquals(
                    expected, samples.holds(answer, point), () -> name + " at " + point + " on " + condition));
        }
        // Sample points miss the irrational boundaries, which one more elimination does not.
        Algebra algebra = algebra();
        answers.forEach((name, answer) -> {
            Condition other = answers.values().iterator().next();
            Condition differ = Conditions.or(
                    Conditions.and(answer, Conditions.not(other)), Conditions.and(other, Conditions.not(answer)));
            assertFalse(
                    algebra.attempt(STEPS / 4, () -> new Reals(algebra).isSatisfiable(differ))
                            .orElse(false),
                    () -> name + " on " + condition);
        });
    }

    private void assertMostlyAnswered() {
        System.out.println(counts);
        int all = counts.getOrDefault("all", 0);
        assertTrue(
                counts.size() > 5 && counts.values().stream().allMatch(count -> count > all * 0.6), counts::toString);
    }

    @Test
    void linearMethodsAgree() {
        Samples.forSeeds(80, samples -> {
            int bound = 1 + samples.below(3);
            assertAgree(
                    samples,
                    samples.quantified(2, bound, 1, 2 + samples.below(4), false),
                    2,
                    List.of(Method.values()),
                    bound == 1);
        });
        assertMostlyAnswered();
    }

    @Test
    void nonLinearMethodsAgreeWithTheRootsOnEachLine() {
        Samples.forSeeds(
                80,
                samples -> assertAgree(
                        samples,
                        samples.quantified(2, 1, 2 + samples.below(2), 1 + samples.below(3), false),
                        2,
                        List.of(Method.SIGN_TABLES, Method.CAD),
                        true));
        assertMostlyAnswered();
    }

    @Test
    void nonLinearMethodsAgreeUnderAlternatingQuantifiers() {
        Samples.forSeeds(
                60,
                samples -> assertAgree(
                        samples,
                        samples.quantified(1, 2, 2, 1 + samples.below(3), false),
                        1,
                        List.of(Method.SIGN_TABLES, Method.CAD),
                        false));
        assertMostlyAnswered();
    }

    @Test
    void solutionsSatisfyAndAreWholeWhereSmallOnesAre() {
        Samples.forSeeds(200, samples -> {
            Condition condition = samples.body(2, 2, 2 + samples.below(3), false);
            Optional<List<RealNumber>> solution = new Reals(algebra()).solution(condition, List.of(0, 1));
            solution.ifPresent(point -> assertTrue(samples.holds(condition, point), () -> point + " for " + condition));
            if (Stream.generate(() -> samples.point(2, true))
                    .limit(POINTS)
                    .anyMatch(point -> samples.holds(condition, point))) {
                assertTrue(
                        solution.orElseThrow().stream()
                                .allMatch(value -> value instanceof Rational rational && rational.isInteger()),
                        () -> solution + " for " + condition);
            }
        });
    }

    @Test
    void theWhiteBoxKeepsTheMeaning() {
        Samples.forSeeds(1_000, samples -> {
            Condition condition = samples.body(1 + samples.below(3), 1 + samples.below(3), 3 + samples.below(8), false);
            Condition simpler = new WhiteBox(algebra()).simplify(condition);
            Stream.generate(() -> samples.point(3, false))
                    .limit(POINTS)
                    .forEach(point -> assertEquals(
                            samples.holds(condition, point),
                            samples.holds(simpler, point),
                            () -> point + " for " + condition));
        });
    }

    @Test
    void certificatesAddUpToAFalsehoodJustIfThereIsNoSolution() {
        Samples.forSeeds(200, samples -> {
            Algebra algebra = algebra();
            List<Farkas.Constraint> constraints = Stream.generate(() -> new Farkas.Constraint(
                            samples.polynomial(3, 1, 3),
                            List.of(Relation.LESS, Relation.AT_MOST, Relation.EQUAL)
                                    .get(samples.below(3))))
                    .limit(5)
                    .toList();
            Optional<Map<Integer, BigInteger>> certificate = Farkas.multipliers(constraints, algebra.budget());
            assertEquals(
                    certificate.isEmpty(),
                    new Reals(algebra)
                            .isSatisfiable(Conditions.and(constraints.stream()
                                    .map(each -> Conditions.sign(each.polynomial(), each.relation()))
                                    .toList())));
            certificate.ifPresent(multipliers -> {
                multipliers.forEach((index, multiplier) -> assertTrue(
                        multiplier.signum() > 0 || constraints.get(index).relation() == Relation.EQUAL));
                Polynomial sum = multipliers.entrySet().stream()
                        .map(entry ->
                                constraints.get(entry.getKey()).polynomial().times(entry.getValue()))
                        .reduce(Polynomial.ZERO, Polynomial::plus);
                boolean strict = multipliers.keySet().stream()
                        .anyMatch(index -> constraints.get(index).relation() == Relation.LESS);
                assertEquals(Conditions.FALSE, Conditions.sign(sum, strict ? Relation.LESS : Relation.AT_MOST));
            });
        });
    }

    /** The discriminant of this one vanishes on a whole line, where McCallum's projection is not valid. */
    @Test
    void aPolynomialThatVanishesOnAFibreIsProjectedRightly() {
        Algebra algebra = algebra();
        BinaryOperator<Polynomial> times = (left, right) -> left.times(right, algebra.budget());
        IntFunction<Polynomial> variable = Polynomial::variable;
        Polynomial vanishing = times.apply(variable.apply(0), variable.apply(3).power(2, algebra.budget()))
                .plus(times.apply(variable.apply(1), variable.apply(3)))
                .plus(variable.apply(2));
        Condition condition = Conditions.exists(
                List.of(4),
                Conditions.exists(
                        List.of(3),
                        Conditions.and(
                                Conditions.sign(
                                        variable.apply(4)
                                                .power(2, algebra.budget())
                                                .plus(vanishing),
                                        Relation.AT_MOST),
                                Conditions.sign(variable.apply(3), Relation.GREATER))));
        Samples.forSeeds(
                4, samples -> assertAgree(samples, condition, 3, List.of(Method.SIGN_TABLES, Method.CAD), false));
        assertEquals(counts.get("all"), counts.get("cad"));
    }

    @Test
    void thirtyVariablesAreSimplifiedInFewSteps() {
        List<Condition> chain = IntStream.range(0, 30)
                .mapToObj(i -> Conditions.sign(Polynomial.variable(i).minus(Polynomial.variable(i + 1)), Relation.LESS))
                .toList();
        List<Condition> implied = IntStream.range(3, 30)
                .mapToObj(i -> Conditions.sign(Polynomial.variable(i - 3).minus(Polynomial.variable(i)), Relation.LESS))
                .toList();
        Algebra algebra = new Algebra(Budget.ofSteps(2_000_000));
        assertEquals(
                Conditions.and(chain),
                new Reals(algebra).simplify(Conditions.and(Conditions.and(chain), Conditions.and(implied))));
    }
}
