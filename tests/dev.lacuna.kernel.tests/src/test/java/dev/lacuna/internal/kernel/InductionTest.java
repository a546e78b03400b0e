package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.by;

import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InductionTest {
    private final Spec nat = Spec.naturals(
                    "ctor p : Nat, Nat -> Nat op f : Nat -> Nat rule f(0) -> 0 rule f(s(x)) -> f(x)")
            .evaluating();

    private Step induct(String formula, String... measured) {
        return new Step.Induct(
                nat.formula(formula), Stream.of(measured).map(nat::variable).toList());
    }

    private Step use(int index, String... values) {
        return new Step.UseHypothesis(index, nat.bind(values));
    }

    @Test
    void aLemmaHoldsOfValues() {
        Step step = new Step.Lemma(nat.formula("f(x) = 0"), nat.bind("x", "s(y)"));
        Spec knowing = nat.knowing(nat.valid("f(x) = 0"));
        knowing.given("value y").leaves(step, "f(s(y)) = 0");
        knowing.given("normal y").rejects(step, "no fitting term");
        nat.given("value y").rejects(step, "a premise is missing");
    }

    @Test
    void aSmallestCounterexampleForgetsTheOtherFacts() {
        nat.given("value x; x = 0; made f(x)")
                .leaves(induct("f(x) = 0", "x"), "f(x) = 0 below [x]; f(x) != 0", "x = 0; made f(x); f(x) = 0");
        nat.given("value x; normal y").rejects(induct("f(x) = 0", "y"), "over values");
        nat.given("value x; normal y").rejects(induct("f(y) = 0", "x"), "over values");
    }

    @Test
    void theHypothesisHoldsOfSmallerValues() {
        Case goal = nat.given("values x y").after(induct("f(x) = y", "x"), 0).after(nat.split("x", "p"), 0);
        goal.leaves(
                use(0, "x", "s(k1)", "y", "s(y)"), "f(x) = y below [p(k0, k1)]; f(p(k0, k1)) != y; f(s(k1)) = s(y)");
        for (String large : List.of("p(k1, k0)", "s(s(k0))", "y")) {
            goal.rejects(use(0, "x", large, "y", "y"), "as large as");
        }
        goal.rejects(use(0, "x", "f(k0)", "y", "y"), "no fitting term");
        goal.rejects(use(1, "x", "k0", "y", "y"), "no such hypothesis");
        goal.rejects(use(-1, "x", "k0", "y", "y"), "no such hypothesis");
    }

    @Test
    void aVariableMayNotBeCopied() {
        nat.given("values x y")
                .after(induct("x = y", "x", "y"), 0)
                .after(nat.split("x", "s"), 0)
                .rejects(use(0, "x", "k0", "y", "k0"), "as large as");
    }

    @Test
    void anInnerHypothesisHoldsOnlyWhereTheOuterMeasureHasNotGrown() {
        Case inner = nat.given("values x y")
                .after(induct("x = y", "x"), 0)
                .after(induct("y = x", "y"), 0)
                .after(nat.split("y", "s"), 0);
        inner.leaves(use(1, "x", "x", "y", "k0"), "x = y below [x]; y = x below [s(k0)][x]; s(k0) != x; k0 = x");
        inner.rejects(use(1, "x", "s(x)", "y", "k0"), "as large as");
    }

    @Test
    void aHypothesisCanBeForgotten() {
        nat.given("value x").after(induct("x = 0", "x"), 0).leaves(new Step.Forget(0), "x != 0");
    }

    @Test
    void ifAShapeHasAValueItHasASmallestOne() {
        Step descend = new Step.Descend(nat.term("s(x)"), nat.bind("x", "y"));
        nat.given("value y; y = 0").leaves(descend, "value s(k0); s(k0) is a smallest s(x)");
        nat.given("normal y").rejects(descend, "no value is supposed");
        nat.given("value x").rejects(new Step.Descend(nat.term("s(x)"), Map.of()), "no fitting term");
        Spec spec = Spec.naturals("ctor + : Nat, Nat -> Nat [comm]");
        spec.given("").rejects(new Step.Descend(spec.term("0 + 0"), Map.of()), "no value is supposed");
    }

    @Test
    void aSmallestInstanceHasNoOtherInIt() {
        Term shape = nat.term("s(x)");
        Case goal = nat.given("")
                .after(new Step.Descend(shape, nat.bind("x", "0")), 0)
                .after(nat.split("k0", "s"), 0);
        goal.isClosedBy(new Step.Smaller(shape, nat.bind("x", "k1")));
        goal.rejects(new Step.Smaller(shape, nat.bind("x", "s(k1)")), "no proper part");
        goal.rejects(new Step.Smaller(shape, nat.bind("x", "0")), "no proper part");
        goal.rejects(new Step.Smaller(nat.term("x"), nat.bind("x", "k1")), "no proper part");
        goal.rejects(new Step.Smaller(shape, Map.of()), "no fitting term");
    }

    @Test
    void aCallThatIsMadeMeetsItsExpectation() {
        Proof.Expectation expected = new Proof.Expectation(nat.call("f(x)"), nat.term("s(y)"), false);
        Spec knowing = nat.knowing(new Claim.Meets(expected));
        Step step = new Step.Recurse(expected, nat.bind("x", "z"));
        knowing.given("value z; made s(f(z))").leaves(step, "made s(f(z)); (exists k1 . f(z) = s(k1))");
        knowing.given("value z; made f(0)").leaves(step, "made f(0); (false => (exists k1 . f(z) = s(k1)))");
        knowing.given("normal z; made f(z)").rejects(step, "no fitting term");
        nat.given("value z; made f(z)").rejects(step, "a premise is missing");
    }

    @Test
    void anExpectationSaysNothingOfArgumentsThatAreNoValues() {
        Proof.Expectation expected = new Proof.Expectation(nat.call("f(f(x))"), nat.term("0"), false);
        nat.knowing(new Claim.Meets(expected))
                .given("made f(f(0))")
                .rejects(new Step.Recurse(expected, nat.bind("x", "0")), "may be no values");
    }

    @Test
    void anExpectationOfReducibleCallsLeavesTheStuckOnes() {
        Proof.Expectation expected = new Proof.Expectation(nat.call("f(x)"), nat.term("0"), true);
        nat.knowing(new Claim.Meets(expected))
                .given("value z; made f(z)")
                .leaves(
                        new Step.Recurse(expected, nat.bind("x", "z")),
                        "made f(z); f(z) = 0",
                        "made f(z); normal f(z)");
    }

    @Test
    void noNumberIsItsOwnSuccessor() {
        Spec spec = Spec.naturals("");
        Refutation step = by(
                spec.decompose("s(k1) = s(s(k1))"),
                by(
                        new Step.UseHypothesis(0, spec.bind("k0", "k1")),
                        by(new Step.Replace(spec.term("s(k1)"), spec.term("k1")), by(spec.decompose("k1 != k1")))));
        Refutation induction = by(
                new Step.Induct(spec.formula("k0 != s(k0)"), List.of(spec.variable("k0"))),
                by(spec.split("k0", "0", "s"), by(spec.decompose("0 = s(0)")), step),
                by(spec.decompose("k0 = s(k0)")));
        spec.proves(new Proof.ByCases(spec.valid("x != s(x)"), induction), spec.valid("x != s(x)"));
    }
}
