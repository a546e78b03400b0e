package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private static final String BAGS = "sort E, B subsort E < B ctor a, b : E ctor e : B var x, y : B ";
    private final Spec nat = Spec.naturals("op f : Nat -> Nat rule f(0) -> 0");

    @Test
    void aValueStartsWithAConstructor() {
        nat.given("value x; x != 0")
                .leaves(nat.split("x", "0", "s", "f"), "value 0; 0 != 0", "value s(k0); s(k0) != 0");
    }

    @Test
    void theGoalStaysForTheSymbolsThatAreLeftOut() {
        nat.given("value x; x != 0").leaves(nat.split("x", "0"), "value 0; 0 != 0", "x != 0; x is no 0");
    }

    @Test
    void aNormalFormMayBeAStuckCall() {
        nat.given("normal x").leaves(nat.split("x", "0", "s"), "normal 0", "normal s(k0)", "x is no 0; x is no s");
        nat.given("normal x").leaves(nat.split("x", "0", "s", "f"), "normal 0", "normal s(k0)", "normal f(k0)");
    }

    @Test
    void onlyTheGoalsVariablesAreSplit() {
        nat.given("value x").rejects(nat.split("y", "0", "s"), "no such variable");
    }

    @Test
    void theValuesOfASortInDoubtAreNotListed() {
        nat.doubting(Set.of(), Set.of(new Sort("Nat")))
                .given("value x")
                .rejects(nat.split("x", "0", "s"), "leaves open the values");
    }

    @Test
    void atomsStayUnlessTheirSubsortIsChosen() {
        Spec spec = Spec.of("sort E, L subsort E < L ctor nil : L var x : L");
        spec.given("value x").leaves(spec.split("x", "nil"), "value nil", "x is no nil");
        Step both = new Step.Split(spec.variable("x"), spec.symbols("nil"), List.of(new Sort("E")));
        spec.given("value x").leaves(both, "value nil", "value k0");
        assertEquals(
                List.of(spec.term("k0:E")),
                spec.given("value x").after(both, 1).goal().terms(Mode.VALUE));
    }

    @Test
    void aSubsortTakesItsOwnConstructorsOnly() {
        Spec spec = Spec.of(BAGS);
        spec.given("value x")
                .leaves(new Step.Split(spec.variable("x"), List.of(), List.of(new Sort("E"))), "value k0", "");
        spec.given("value x")
                .leaves(
                        new Step.Split(spec.variable("x"), spec.symbols("a", "e"), List.of(new Sort("E"))),
                        "value e",
                        "value k0");
    }

    @Test
    void aValueCanOweItsSortToAnOperation() {
        Spec spec = Spec.of("sort A, B subsort A < B ctor a : A ctor c : B -> B op c : A -> A var x : A var y : B");
        spec.given("value x").leaves(spec.split("x", "a"), "value a", "x is no a");
        spec.given("value y").leaves(spec.split("y", "a", "c"), "value a", "value c(k0)");
    }

    @Test
    void aNestIsGroupedToTheRightAndHasNoIdentity() {
        Spec spec = Spec.of(BAGS + "ctor + : B, B -> B [assoc id: e]");
        spec.given("value x")
                .leaves(spec.split("x", "+"), "value k0 + k1; k0 is no +; k0 is no e; k1 is no e", "x is no +");
        Case nest = spec.given("value x").after(spec.split("x", "+"), 0);
        assertEquals(
                2, nest.goal().after(spec.split("k0:B", "a", "b", "e", "+")).size());
        assertEquals(
                3, nest.goal().after(spec.split("k1:B", "a", "b", "e", "+")).size());
        nest.leaves(
                spec.split("k0:B", "a", "b"),
                "value a + k1; a is no +; a is no e; k1 is no e",
                "value b + k1; b is no +; b is no e; k1 is no e");
    }

    @Test
    void aCommutativeSymbolMayNestOnEitherSide() {
        Spec spec = Spec.of(BAGS + "ctor + : B, B -> B [comm]");
        spec.given("value x").leaves(spec.split("x", "+"), "value k0 + k1", "x is no +");
    }

    @Test
    void aNestThatHasASortOnlyWhenGroupedToTheLeftIsNotRegrouped() {
        Spec spec = Spec.of(BAGS + "ctor + : B, E -> B [assoc]");
        spec.given("value x").leaves(spec.split("x", "+"), "value k0 + k1", "x is no +");
    }

    @Test
    void anIdentityOnOneSideMayStandOnTheOther() {
        Spec spec = Spec.of(BAGS + "ctor + : B, B -> B [id: e]");
        spec.withIdentities(new Identity(spec.profile("+"), spec.term("e"), true, false))
                .given("value x")
                .leaves(spec.split("x", "+"), "value k0 + k1", "x is no +");
    }

    @Test
    void sortsAreEmptyIfEachConstructorNeedsOneOfThem() {
        Spec spec =
                Spec.of("sort A, B, C, P ctor a : B -> A ctor b : C, A -> B ctor c : C var x : A var z : C var p : P");
        List<Sort> empty = List.of(new Sort("A"), new Sort("B"));
        spec.given("value x").isClosedBy(new Step.EmptySorts(spec.variable("x"), empty));
        spec.given("normal x")
                .rejects(new Step.EmptySorts(spec.variable("x"), empty), "no value of these sorts is supposed");
        spec.given("value z")
                .rejects(new Step.EmptySorts(spec.variable("z"), empty), "no value of these sorts is supposed");
        spec.given("value x")
                .rejects(new Step.EmptySorts(spec.variable("x"), empty.subList(0, 1)), "there may be a value");
        spec.given("value p")
                .rejects(new Step.EmptySorts(spec.variable("p"), List.of(new Sort("P"))), "there may be a value");
    }

    @Test
    void aNormalFormIsAValueByAPremise() {
        Step step = new Step.IsValue(nat.variable("x"));
        Spec knowing = nat.knowing(new Claim.OnlyValues(new Sort("Nat")));
        knowing.given("normal x").leaves(step, "value x");
        knowing.given("normal y").rejects(step, "no such variable");
        nat.given("normal x").rejects(step, "a premise is missing");
    }

    @Test
    void noRuleMatchesInANormalForm() {
        nat.given("normal s(f(0))").isClosedBy(nat.match(0));
        nat.given("stuck f(0)").isClosedBy(nat.match(0));
        nat.given("normal f(x)").rejects(nat.match(0), "no normal form has the part");
        nat.given("inconvertible f(0)").rejects(nat.match(0), "no normal form has the part");
    }

    @Test
    void aMadeUpRuleDoesNotMatch() {
        nat.given("normal f(x)")
                .rejects(new Step.Match(new Rule(nat.call("f(x)"), nat.term("0")), nat.bind("x", "x")), "no such rule");
    }

    @Test
    void aMatchRespectsSortsAndAxioms() {
        Spec spec = Spec.of(BAGS + "ctor + : B, B -> B [assoc comm id: e] op f : B -> B var u : E rule f(u + x) -> x");
        spec.given("normal f(y + a)").isClosedBy(spec.match(0, "u", "a", "x", "y"));
        spec.given("normal f(a)").isClosedBy(spec.match(0, "u", "a", "x", "e"));
        spec.given("normal f(e)").rejects(spec.match(0, "u", "e", "x", "e"), "no fitting term");
        spec.given("normal f(a + x)").rejects(spec.match(0, "u", "a"), "no fitting term");
    }

    @Test
    void aGuardFailsForAllValuesOfItsOwnVariables() {
        Spec spec = Spec.naturals("op f, g : Nat -> Nat rule f(x) -> y if x = s(y) rule g(x) -> 0 if f(x) = 0");
        spec.given("stuck f(z)").leaves(spec.match(0, "x", "z", "y", "0"), "stuck f(z); ~(exists k0 . z = s(k0))");
        spec.given("stuck g(z)").rejects(spec.match(1, "x", "s(z)"), "no normal form");
        spec.given("stuck g(s(z))").rejects(spec.match(1, "x", "s(z)"), "evaluation ends");
    }

    @Test
    void onlyOtherwiseRewritesAnUnmatchedCall() {
        Spec spec = Spec.naturals("op f : Nat -> Nat rule f(0) -> 0 rule f(x) -> x otherwise");
        spec.given("unmatched f(0)").isClosedBy(spec.match(0));
        spec.given("unmatched f(0)").rejects(spec.match(1, "x", "0"), "no normal form");
        spec.given("unmatched f(s(0))").rejects(spec.match(0), "no normal form");
        spec.given("normal f(y)").isClosedBy(spec.match(1, "x", "y"));
    }

    @Test
    void testingAGuardOfTheFollowedCallMakesItsCalls() {
        Spec spec = Spec.integers(
                        "op f, g : Int -> Int rule f(x) -> 0 if g(x) = 1 ∧ x > 0 rule f(x) -> 0 if g(y) = x rule f(x) -> 0 if exists y . g(y) = x")
                .evaluating();
        Case followed = spec.given("value z; normal f(z); evaluated f(z)");
        followed.leaves(
                spec.match(0, "x", "z"),
                "evaluated f(z); ~(g(z) = 1 ∧ z > 0 = true); made g(z) if z > 0 = true; made 1 if z > 0 = true; made z > 0 if z > 0 = true; made true if z > 0 = true");
        followed.leaves(spec.match(1, "x", "z"), "evaluated f(z); ~(exists k0 . g(k0) = z); made z");
        followed.leaves(spec.match(2, "x", "z"), "evaluated f(z); ~(exists k0 . g(k0) = z); made z");
        spec.given("value z; normal f(z); evaluated f(1)")
                .leaves(spec.match(0, "x", "z"), "evaluated f(1); ~(g(z) = 1 ∧ z > 0 = true)");
    }

    @Test
    void whatIsEvidentlyFalseIsAbsurd() {
        nat.given("stuck s(x)").isClosedBy(new Step.Absurd(nat.term("s(x)")));
        nat.given("value x; inconvertible s(x)").isClosedBy(new Step.Absurd(nat.term("s(x)")));
        nat.given("value s(f(x))").isClosedBy(new Step.Absurd(nat.term("f(x)")));
        nat.given("value x; reducible s(x)").isClosedBy(new Step.Absurd(nat.term("s(x)")));
        Spec numbers = Spec.integers("op f : Int -> Int");
        numbers.given("value x; normal f(x + 1)").isClosedBy(new Step.Absurd(numbers.term("x + 1")));
    }

    @Test
    void whatIsPossibleIsNotAbsurd() {
        assertPossible(nat, "stuck f(x)", "f(x)");
        assertPossible(nat, "value s(x)", "s(x)");
        assertPossible(nat, "normal x; inconvertible s(x)", "s(x)");
        assertPossible(nat, "normal s(f(x))", "f(x)");
        assertPossible(nat, "value x; reducible f(x)", "f(x)");
        assertPossible(nat.doubting(Set.of("f"), Set.of()), "value f(x)", "f(x)");
        assertPossible(Spec.naturals("op + : Nat, Nat -> Nat [id: 0]"), "value x + y", "x + y");
        assertPossible(Spec.integers(""), "normal x + 1", "x + 1");
        assertPossible(Spec.integers(""), "value x", "x + 1");
    }

    private static void assertPossible(Spec spec, String facts, String term) {
        spec.given(facts).rejects(new Step.Absurd(spec.term(term)), "nothing evidently false");
    }

    @Test
    void aCoveredCallThatIsNormalIsAValue() {
        Spec spec = Spec.naturals("op f, g : Nat -> Nat rule f(x) -> 0");
        Spec covered = spec.knowing(spec.covered("f"));
        Step step = new Step.Covers(spec.call("f(x)"), spec.profile("f"));
        covered.given("value x; normal f(x)").leaves(step, "value f(x)");
        covered.given("normal f(x)").rejects(step, "no irreducible call on values");
        covered.given("value x").rejects(step, "no irreducible call on values");
        covered.given("value x")
                .rejects(new Step.Covers(spec.call("g(x)"), spec.profile("f")), "no irreducible call on values");
        spec.given("value x; normal f(x)").rejects(step, "a premise is missing");
    }
}
