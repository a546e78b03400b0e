package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GoalTest {
    private final Spec nat =
            Spec.naturals("op f, c : Nat -> Nat op + : Nat, Nat -> Nat [assoc] rule f(0) -> 0 rule 0 + x -> x");

    @Test
    void valuesAreConstructorTermsOverValues() {
        Goal goal = nat.given("value s(x); normal y; stuck f(z)").goal();
        assertEquals(
                List.of("x", "s(s(x))", "z"),
                terms().filter(term -> goal.isValue(nat.term(term))).toList());
        assertEquals(
                List.of("x", "s(s(x))", "z", "s(y)", "c(x)", "f(z)"),
                terms().filter(term -> goal.isNormal(nat.term(term))).toList());
    }

    private static Stream<String> terms() {
        return Stream.of("x", "s(s(x))", "z", "s(y)", "c(x)", "f(z)", "f(x)", "s(k0)");
    }

    @Test
    void aConstructorWithARuleMayGiveNoValue() {
        Spec spec = Spec.naturals("rule s(s(x)) -> x");
        assertFalse(spec.given("value x").goal().isValue(spec.term("s(x)")));
    }

    @Test
    void aLiteralIsOneThatItsSortHas() {
        Spec spec = Spec.integers("sort E");
        Goal goal = spec.given("").goal();
        assertTrue(goal.isValue(spec.term("3")) && goal.isValue(new OpaqueValue(new Sort("E"), 1)));
        Term half = new Numeral(Sort.INT, Rational.of(1, 2));
        assertFalse(goal.isValue(half)
                || goal.isNumber(half)
                || goal.isValue(new OpaqueValue(Sort.INT, 1))
                || goal.isValue(new Hole(new Sort("E"))));
    }

    @Test
    void aSortThatMayHaveLostItsConstructorsIsNoParameter() {
        Sort sort = new Sort("E");
        assertFalse(Spec.of("sort E")
                .doubting(Set.of(), Set.of(sort))
                .given("")
                .goal()
                .isValue(new OpaqueValue(sort, 1)));
    }

    @Test
    void anAssociativeCallNeedsConfluenceOrToBeFollowed() {
        Term sum = nat.term("x + x");
        assertFalse(nat.evaluating().given("value x").goal().isEvaluable(sum));
        assertTrue(nat.evaluating().given("value x; evaluated f(x)").goal().isEvaluable(sum));
        assertTrue(nat.evaluating()
                .knowing(new Claim.Confluent())
                .given("value x")
                .goal()
                .isEvaluable(sum));
    }

    @Test
    void everyTermOfAFormulaMustBeEvaluable() {
        Goal goal = nat.given("value x").goal();
        assertTrue(goal.isEvaluable(nat.formula("forall y . c(y) = x")));
        assertFalse(goal.isEvaluable(nat.formula("x = 0 ∧ x = c(f(x))")));
        assertFalse(goal.isEvaluable(nat.formula("y = x")));
        assertFalse(goal.isEvaluable(new Formula.Matches(nat.term("x"), nat.term("0"))));
    }
}
