package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EvaluationTest {
    private static final String RULES =
            "op f, g : Nat -> Nat rule f(0) -> 0 rule f(s(x)) -> g(x) rule g(x) -> y if x = s(y) rule g(x) -> 0 otherwise ";
    private static final String SUBSORTS = "sort A, B subsort A < B ctor a : A ctor b : B var x : A var y : B ";
    private final Spec nat = Spec.naturals(RULES).evaluating();
    private final Spec convergent = nat.knowing(new Claim.Terminating(), new Claim.Confluent());

    private static Step name(Spec spec, String call) {
        return new Step.Name(spec.call(call));
    }

    @Test
    void aResultIsANormalForm() {
        nat.given("value x; s(f(x)) != 0; unmatched f(x); reduct f(x)")
                .leaves(name(nat, "f(x)"), "s(k0) != 0; unmatched f(x); reduct k0; f(x) = k0; normal k0");
        Spec.naturals(RULES).given("value x").rejects(name(nat, "f(x)"), "evaluation ends");
    }

    @Test
    void theResultOfATotalCallOnValuesIsAValue() {
        Spec total = nat.knowing(nat.total("f"));
        total.given("value x").leaves(name(nat, "f(x)"), "f(x) = k0; value k0");
        total.given("normal x").leaves(name(nat, "f(x)"), "f(x) = k0; normal k0");
        Spec numbers = Spec.integers("");
        numbers.given("value x").leaves(name(numbers, "x + 1"), "x + 1 = k0; value k0");
        numbers.given("normal x").leaves(name(numbers, "x + 1"), "x + 1 = k0; normal k0");
    }

    @Test
    void aResultMayHaveALargerSort() {
        Spec spec =
                Spec.of(SUBSORTS + "op f : B -> B op f : A -> A rule f(y) -> b").evaluating();
        spec.knowing(spec.total("f")).given("value x").rejects(name(spec, "f(x)"), "another sort");
    }

    @Test
    void anIllSortedCallOrOneInDoubtIsNotNamed() {
        Spec spec = Spec.of(SUBSORTS + "op f : A -> A").evaluating();
        spec.given("").rejects(new Step.Name(spec.symbol("f").apply(spec.term("b"))), "evaluation ends");
        spec.doubting(Set.of("f"), Set.of()).given("").rejects(name(spec, "f(a)"), "another sort");
    }

    @Test
    void aResultThatMayHaveAHoleIsNotNamed() {
        Spec spec = Spec.naturals("op f, g, h : Nat -> Nat rule f(x) -> s(g(x)) rule g(x) -> ? rule h(x) -> x")
                .evaluating();
        spec.given("").rejects(name(spec, "h(f(0))"), "a hole");
        spec.given("").leaves(name(spec, "h(0)"), "h(0) = k0; normal k0");
    }

    @Test
    void aCallTakesSomeRuleOrIsNormal() {
        nat.given("value z; f(z) != 0")
                .leaves(
                        nat.unfold("f(z)", 0, 1),
                        "0 != 0; value 0; z = 0; f(z) = 0",
                        "g(k0) != 0; value s(k0); z = s(k0); f(z) = g(k0)",
                        "f(z) != 0; normal f(z)");
        nat.given("normal z")
                .leaves(
                        nat.unfold("f(z)", 1, 0),
                        "normal s(k0); z = s(k0); f(z) = g(k0)",
                        "normal 0; z = 0; f(z) = 0",
                        "normal f(z)");
    }

    @Test
    void onlyARuleThatClashesIsLeftOut() {
        nat.given("value z").leaves(nat.unfold("f(s(z))", 1), "f(s(z)) = g(z)", "normal f(s(z))");
        nat.given("value z").rejects(nat.unfold("f(z)", 1), "no case for the rule");
        nat.given("value z").rejects(nat.unfold("f(z)", 0, 1, 2), "none of those for");
    }

    @Test
    void aCaseKnowsItsGuardOrThatNoOtherRuleApplies() {
        nat.given("value z")
                .leaves(
                        nat.unfold("g(z)", 2, 3),
                        "value k0; z = s(k0); g(z) = k0",
                        "unmatched g(z); g(z) = 0",
                        "normal g(z)");
    }

    @Test
    void theFollowedCallMakesTheCallsOfItsRightSide() {
        nat.given("value z; evaluated f(s(z))")
                .leaves(
                        nat.unfold("f(s(z))", 1),
                        "evaluated f(s(z)); made g(z); f(s(z)) = g(z)",
                        "evaluated f(s(z)); normal f(s(z))");
    }

    @Test
    void aRightSideThatMayNotEndStaysOutOfTheGoal() {
        Spec.naturals(RULES)
                .knowing(nat.evaluates("f"))
                .given("value z")
                .leaves(nat.unfold("f(s(z))", 1), "", "normal f(s(z))");
    }

    @Test
    void argumentsAreEvaluatedFirst() {
        nat.given("").rejects(nat.unfold("f(f(0))", 0, 1), "no evaluable call on normal forms");
        Spec.naturals(RULES).given("").rejects(nat.unfold("f(0)", 0), "no evaluable call on normal forms");
    }

    @Test
    void aRepeatedVariableOrASubsortAsksForAnEquation() {
        Spec spec = Spec.of(SUBSORTS + "op f : B, B -> B op g : B -> B rule f(y, y) -> y rule g(x) -> x")
                .evaluating();
        spec.given("").leaves(spec.unfold("f(a, b)", 0), "value a; b = a; f(a, b) = a", "normal f(a, b)");
        spec.given("value y").leaves(spec.unfold("g(y)", 1), "value k0; y = k0; g(y) = k0", "normal g(y)");
    }

    @Test
    void aCommutativeSymbolMatchesInBothOrders() {
        Spec spec = Spec.naturals(
                        "op + : Nat, Nat -> Nat [comm] ctor p : Nat, Nat -> Nat [comm] op f : Nat -> Nat rule 0 + x -> x rule f(p(x, y)) -> x")
                .evaluating();
        spec.given("value z")
                .leaves(
                        spec.unfold("s(z) + 0", 0),
                        "value 0; s(z) = 0; s(z) + 0 = 0",
                        "s(z) + 0 = s(z)",
                        "normal s(z) + 0");
        spec.given("value z").rejects(spec.unfold("s(z) + 0"), "no case for the rule");
        spec.given("value z")
                .leaves(
                        spec.unfold("f(p(0, z))", 1),
                        "value p(k0, k1); p(0, z) = p(k0, k1); f(p(0, z)) = k0",
                        "normal f(p(0, z))");
    }

    @Test
    void rulesDoNotTellAllOfBuiltInsIdentitiesAndNests() {
        Spec numbers = Spec.integers("");
        numbers.given("").rejects(numbers.unfold("1 + 1"), "do not tell all");
        Spec spec = Spec.naturals(
                "op + : Nat, Nat -> Nat [id: 0] op * : Nat, Nat -> Nat [assoc] ctor p : Nat, Nat -> Nat [assoc]");
        spec.given("").rejects(spec.unfold("0 + 0"), "do not tell all");
        spec.given("").rejects(spec.unfold("p(0, 0)"), "do not tell all");
        spec.given("normal x").rejects(spec.unfold("x * 0"), "do not tell all");
        spec.given("value x").leaves(spec.unfold("x * 0"), "normal x * 0");
    }

    @Test
    void underConvergenceAStepKeepsTheResult() {
        Step step = new Step.Rewrite(nat.rule(1), nat.bind("x", "f(z)"));
        String facts = "value z; f(s(f(z))) != 0; made f(s(f(z)))";
        convergent.given(facts).leaves(step, "g(f(z)) != 0; made f(s(f(z))); f(s(f(z))) = g(f(z))");
        for (Spec lacking : List.of(nat.knowing(new Claim.Terminating()), nat.knowing(new Claim.Confluent()))) {
            lacking.given(facts).leaves(step, "f(s(f(z))) != 0; made f(s(f(z)))");
        }
    }

    @Test
    void afterAPeakAStepKeepsTheResult() {
        Step step = new Step.Rewrite(nat.rule(0), Map.of());
        nat.given("reduct s(f(0)); f(0) != 0").leaves(step, "reduct s(0); 0 != 0; f(0) = 0");
        nat.given("reduct s(0); f(0) != 0").leaves(step, "reduct s(0); f(0) != 0");
    }

    @Test
    void theReductOfAnInconvertibleTermIsInconvertible() {
        convergent
                .given("inconvertible s(f(0)); f(0) != 0; unmatched f(0)")
                .leaves(new Step.Rewrite(nat.rule(0), Map.of()), "inconvertible s(0); f(0) != 0; unmatched f(0)");
    }

    @Test
    void aGuardedStepLeavesTheCaseThatItsGuardFails() {
        nat.given("value z; inconvertible g(z)")
                .leaves(
                        new Step.Rewrite(nat.rule(2), nat.bind("x", "z", "y", "0")),
                        "inconvertible 0; z = s(0)",
                        "inconvertible g(z); z != s(0)");
    }

    @Test
    void aStepNeedsAPlainRuleAndFittingTerms() {
        Case goal = convergent.given("normal z");
        goal.rejects(new Step.Rewrite(new Rule(nat.call("f(0)"), nat.term("s(0)")), Map.of()), "no such rule");
        goal.rejects(new Step.Rewrite(nat.rule(3), nat.bind("x", "z")), "`otherwise` or a hole");
        goal.rejects(new Step.Rewrite(nat.rule(1), nat.bind("x", "y")), "no fitting term");
        goal.rejects(new Step.Rewrite(nat.rule(2), nat.bind("x", "z", "y", "z")), "no fitting term");
        Spec spec = Spec.naturals("op f : Nat rule f -> ?");
        spec.given("").rejects(new Step.Rewrite(spec.rule(0), Map.of()), "`otherwise` or a hole");
    }

    @Test
    void aGroundTermIsComputed() {
        Spec spec = Spec.naturals("op f : Nat -> Nat rule f(0) -> s(0)");
        spec.given("f(0) != 0").leaves(new Step.Compute(spec.term("f(0)")), "s(0) != 0; f(0) = s(0); value s(0)");
        spec.given("").leaves(new Step.Compute(spec.term("f(f(0))")), "f(f(0)) = f(s(0)); normal f(s(0))");
    }
}
