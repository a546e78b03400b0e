package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    private final Spec ints = Spec.integers("op f : Int -> Int");

    private static String result(Spec spec, String term) {
        return Printer.show(new Evaluator(spec.context()).result(spec.term(term)));
    }

    @Test
    void builtInsComputeAsInSmtLib() {
        Map.of(
                        "-(2 + 3)",
                        "-5",
                        "2 - 3",
                        "-1",
                        "2 * 3",
                        "6",
                        "(0 - 7) / 2",
                        "-4",
                        "7 / (0 - 2)",
                        "-3",
                        "(0 - 7) % (0 - 2)",
                        "1",
                        "2 ^ 3",
                        "8",
                        "2 ^ 0",
                        "1")
                .forEach((term, value) -> assertEquals(value, result(ints, term), term));
        assertEquals("9/4", result(Spec.reals(""), "((1 + 2) / 2) ^ 2"));
    }

    @Test
    void comparisonsCompute() {
        Map.of("<", "tff", "<=", "ttf", ">", "fft", ">=", "ftt")
                .forEach((relation, table) -> assertEquals(
                        table,
                        Stream.of("0", "1", "2")
                                .map(left -> result(ints, left + " " + relation + " 1")
                                        .substring(0, 1))
                                .collect(Collectors.joining())));
    }

    @Test
    void whatHasNoValueOrAHugeOneIsNotComputed() {
        assertRejected("cannot compute", () -> result(ints, "2 ^ (0 - 1)"));
        assertRejected("cannot compute", () -> result(Spec.reals(""), "root(x^2 - 2, 2) + 1"));
        assertRejected("too large", () -> result(ints, "1 ^ 524288"));
        assertEquals("1", result(ints, "1 ^ 524287"));
    }

    private static boolean isNumber(Spec spec, String operator, String left, String right) {
        return spec.given("value x; normal y")
                .goal()
                .isNumber(spec.call("x " + operator + " 2").symbol().apply(spec.term(left), spec.term(right)));
    }

    @Test
    void onlyTotalArithmeticOnValuesGivesANumber() {
        assertTrue(isNumber(ints, "/", "x", "1 + 1") && isNumber(ints, "^", "x", "0") && isNumber(ints, "*", "x", "x"));
        assertFalse(
                isNumber(ints, "/", "x", "1 - 1") || isNumber(ints, "%", "x", "x") || isNumber(ints, "^", "x", "-1"));
        assertFalse(isNumber(ints, "+", "x", "y") || isNumber(ints, "+", "x", "f(x)") || isNumber(ints, "<", "x", "1"));
        Spec reals = Spec.reals("");
        assertFalse(isNumber(reals, "^", "x", "0.5") || isNumber(reals, "/", "x", "root(x^2 - 2, 2) + 1"));
        assertTrue(isNumber(reals, "/", "x", "root(x^2 - 2, 2)"));
    }

    @Test
    void aBuiltInComputesOnValuesUnlessItIsPartial() {
        assertTrue(ints.system().computesOnValues(ints.call("f(x) + 1")));
        assertFalse(ints.system().computesOnValues(ints.call("x ^ (0 - 1)")));
    }

    @Test
    void arithmeticNeedsPlainNumbersAndNoRival() {
        assertFalse(isNumber(Spec.integers("ctor infinity : Int"), "+", "x", "1"));
        assertFalse(isNumber(Spec.integers("sort E subsort E < Int"), "+", "x", "1"));
        assertFalse(isNumber(ints.withRules(new Rule(ints.call("x + 1"), ints.term("0"))), "+", "x", "1"));
        assertFalse(isNumber(
                ints.withRules(
                        new Rule(ints.signature().truth(true), ints.signature().truth(false))),
                "+",
                "x",
                "1"));
        assertFalse(Numbers.computes(
                ints.call("x < 1").symbol().apply(ints.term("1"), ints.term("true")), any -> true, ints.system()));
        Spec both = Spec.of("import Int, Real var i : Int var r : Real");
        assertFalse(Numbers.computes(
                both.call("i < i").symbol().apply(both.term("i"), both.term("r")), any -> true, both.system()));
    }

    @Test
    void aSortWithOtherValuesOrAMixOfSortsIsNotComputedWith() {
        Spec infinite = Spec.integers("ctor infinity : Int");
        assertFalse(infinite.system().computesOnValues(infinite.call("x < 1")));
        Spec both =
                Spec.of("import Int, Real sort N subsort Int, Real < N op < : N, N -> Bool var i : Int var r : Real");
        assertFalse(both.system().computesOnValues(both.call("i < r")));
        both.given("values i r; i != r").rejects(new Step.Order(both.formula("i != r")), "arithmetic does not apply");
    }

    @Test
    void aGuardsArithmeticIsTestedFirst() {
        Spec spec = Spec.integers(
                "op f : Int -> Int rule f(x) -> 0 if f(x) > 0 ∧ x > 0 ∧ (x = 1 ∨ 2 != x) ∧ x = f(x) ∧ (x = 1 ∨ f(x) = 1) ∧ (x < 1) = (f(x) < 1) ∧ (exists y . y = x) rule f(x) -> 0 if y > x");
        assertEquals(
                "(x > 0 = true ∧ (x = 1 ∨ 2 != x))", Printer.show(Numbers.testedFirst(spec.rule(0), spec.system())));
        assertEquals(Formula.TRUE, Numbers.testedFirst(spec.rule(1), spec.system()));
    }

    private void assertNumbers(String fact, String added) {
        ints.given("normals x y z; value k0; " + fact).leaves(new Step.AreNumbers(ints.formula(fact)), fact + added);
    }

    @Test
    void arithmeticThatGivesAResultHadNumbers() {
        assertNumbers("(x + f(y)) < z = true", "; value x; value z");
        assertNumbers("1 = x + y", "; value x; value y");
        assertNumbers("x + 1 = k0 + 1", "; value x");
        assertNumbers("x + 1 = y * 2", "; value x; value y");
    }

    @Test
    void stuckArithmeticMayEqualStuckArithmetic() {
        assertNumbers("x + 1 = y + 1", "");
        assertNumbers("x + 1 = y", "");
        assertNumbers("x + 1 = f(y)", "");
        ints.given("normal x; x + 1 != 0").rejects(new Step.AreNumbers(ints.formula("x + 1 != 0")), "no equation");
        ints.given("normal x").rejects(new Step.AreNumbers(ints.formula("x + 1 = 0")), "not known");
    }

    @Test
    void differentNumbersAreOrdered() {
        Step step = new Step.Order(ints.formula("x != y"));
        ints.given("values x y; x != y").leaves(step, "x < y = true", "x > y = true");
        ints.given("value x; normal y; x != y").rejects(step, "no disequation of numbers");
        ints.given("normal x; value y; x != y").rejects(step, "no disequation of numbers");
        ints.given("values x y; x = y").rejects(new Step.Order(ints.formula("x = y")), "no disequation of numbers");
        ints.given("values x y").rejects(step, "not known");
    }
    /** Indices and factors, in turn. */
    static List<Step.Multiple> sum(int... parts) {
        return IntStream.range(0, parts.length / 2)
                .mapToObj(i -> new Step.Multiple(parts[2 * i], Rational.of(parts[2 * i + 1])))
                .toList();
    }

    @Test
    void aFalseSumOfInequalitiesClosesAGoal() {
        Spec reals = Spec.reals("");
        Step step = new Step.Farkas(List.of(sum(0, 2, 1, 1)));
        reals.given("value x; x > 1; 2 * x <= 2").isClosedBy(step);
        reals.given("value x; x >= 1; 2 * x <= 2").rejects(step, "not false");
        reals.given("value x; x > 1; x <= 2").rejects(step, "not false");
        reals.given("").rejects(new Step.Farkas(List.of()), "not false");
    }

    @Test
    void theMultiplesArePositiveAndOfKnownInequalities() {
        for (List<Step.Multiple> sum : List.of(sum(0, -1), sum(0, 0), sum(1, 1), sum(-1, 1))) {
            Spec.reals("").given("1 > 0").rejects(new Step.Farkas(List.of(sum)), "no positive multiple");
        }
    }

    @Test
    void overTheIntegersASumIsRounded() {
        String facts = "values x y; x + y = 1; x = y";
        Step cuts = new Step.Farkas(List.of(sum(0, 1, 2, 1), sum(1, 1, 3, 1), sum(4, 1, 5, 1)));
        ints.given(facts).isClosedBy(cuts);
        Spec.reals("").given(facts).rejects(cuts, "not false");
    }
}
