package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.by;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TotalityTest {
    private final Spec nat =
            Spec.naturals("op f, g, h, u : Nat -> Nat rule f(x) -> s(g(x)) rule g(x) -> x rule h(x) -> ?");

    private static Proof closure(Spec spec, String... symbols) {
        return new Proof.ByClosure(spec.symbols(symbols));
    }

    @Test
    void coveredSymbolsThatCallOnlyEachOtherOrTotalOnesAreTotal() {
        Spec covered = nat.evaluating().knowing(nat.covered("f"), nat.covered("g"), nat.covered("h"));
        covered.proves(closure(nat, "f", "g"), nat.total("f"), nat.total("g"));
        covered.knowing(nat.total("g")).proves(closure(nat, "f"), nat.total("f"));
        nat.proves(closure(nat, "s"), nat.total("s"));
        covered.rejects(closure(nat, "f"), "not known to give a value");
        covered.rejects(closure(nat, "h"), "not known to give a value");
        covered.rejects(closure(nat, "u"), "not known to be covered");
        nat.knowing(nat.covered("g")).rejects(closure(nat, "g"), "a premise is missing");
    }

    private static Spec covering(Spec spec) {
        return spec.evaluating().knowing(spec.covered("f"));
    }

    @Test
    void aConstructorWithRulesIsNotTotalByItself() {
        Spec spec = Spec.naturals("op f, u : Nat -> Nat rule f(x) -> s(x) rule s(x) -> u(x)");
        covering(spec).rejects(closure(spec, "f"), "not known to give a value");
    }

    @Test
    void onlyTotalArithmeticGivesAValue() {
        Spec spec = Spec.integers("op f : Int -> Int rule f(x) -> x + 1");
        covering(spec).proves(closure(spec, "f"), spec.total("f"));
        covering(spec)
                .withRules(new Rule(spec.call("f(x)"), spec.term("x ^ (0 - 1)")))
                .rejects(closure(spec, "f"), "may have no value");
        Spec guarded = Spec.integers(
                "op f, g, h : Int -> Int rule f(x) -> x if g(x) = 0 rule g(x) -> h(x) rule h(x) -> 2 ^ x");
        covering(guarded).rejects(closure(guarded, "f"), "may have no value");
        covering(spec)
                .withRules(new Rule(spec.call("f(x)"), spec.term("x ^ (2 ^ 400000)")))
                .rejects(closure(spec, "f"), "may have no value");
        covering(spec)
                .withRules(new Rule(spec.call("f(x)"), spec.term("x ^ 0")))
                .proves(closure(spec, "f"), spec.total("f"));
        Term byItself = spec.call("x / 2").map(operand -> spec.term("x"));
        covering(spec)
                .withRules(new Rule(spec.call("f(x)"), byItself))
                .rejects(closure(spec, "f"), "not known to give a value");
        spec.knowing(spec.covered("/")).rejects(closure(spec, "/"), "built-in");
    }

    @Test
    void sortsMustBeKept() {
        Spec spec = Spec.of("sort A, B subsort A < B ctor b : B op f : A");
        covering(spec)
                .withRules(new Rule(spec.call("f"), spec.term("b")))
                .rejects(closure(spec, "f"), "a sort can grow");
    }

    private static Proof expecting(Spec spec, String call, String result, boolean unlessStuck) {
        return new Proof.ByEvaluation(
                List.of(new Proof.Expectation(spec.call(call), spec.term(result), unlessStuck)),
                List.of(by(new Step.Trust(Procedure.TREES))));
    }

    @Test
    void onlyAGeneralCallWithAFittingResultIsTotal() {
        Spec spec = Spec.of(
                "sort A, B subsort A < B ctor a : A op f : B, B -> B op f : A, A -> A var x, y, z : B var u, v, w : A");
        BiFunction<String, String, List<Claim>> totals =
                (call, result) -> spec.check(expecting(spec, call, result, false)).claims().stream()
                        .filter(Claim.Total.class::isInstance)
                        .toList();
        assertEquals(List.of(spec.total("f")), totals.apply("f(x, y)", "z"));
        assertEquals(List.of(new Claim.Total(spec.symbol("f").profiles().get(1))), totals.apply("f(u, v)", "w"));
        assertEquals(List.of(), totals.apply("f(x, x)", "z"));
        assertEquals(List.of(), totals.apply("f(x, a)", "z"));
        assertEquals(List.of(), totals.apply("f(x, y)", "f(x, y)"));
        assertEquals(
                1, spec.check(expecting(spec, "f(x, y)", "z", true)).claims().size());
    }

    @Test
    void aDisappointmentIsACallOnValuesThatMissesItsResult() {
        Context context = nat.evaluating().context();
        assertEquals(
                "value k0; evaluated f(k0); ~(exists k1 . f(k0) = s(k1))",
                Printer.show(Totality.disappointment(
                        new Proof.Expectation(nat.call("f(x)"), nat.term("s(y)"), false), context)));
        assertEquals(
                "reducible f(k0); value k0; evaluated f(k0); f(k0) != k0",
                Printer.show(Totality.disappointment(
                        new Proof.Expectation(nat.call("f(x)"), nat.term("x"), true), context)));
        nat.rejects(expecting(nat, "f(x)", "x", false), "a premise is missing");
    }

    @Test
    void aRecursiveCallIsAssumedToMeetItsExpectation() {
        Spec spec = Spec.naturals("op f : Nat -> Nat rule f(0) -> 0 rule f(s(x)) -> f(x)")
                .evaluating();
        Proof.Expectation zero = new Proof.Expectation(spec.call("f(x)"), spec.term("0"), true);
        Function<String, Refutation> stuck = call -> by(new Step.Absurd(spec.term(call)));
        Refutation same = by(spec.decompose("0 != 0"));
        Refutation normal = by(spec.split("k1", "0", "s"), by(spec.match(0)), by(spec.match(1, "x", "k2")));
        Refutation recursion = by(
                new Step.Recurse(zero, spec.bind("x", "k1")),
                by(new Step.Replace(spec.term("f(k1)"), spec.term("0")), same),
                normal);
        spec.proves(
                new Proof.ByEvaluation(
                        List.of(zero), List.of(by(spec.unfold("f(k0)", 0, 1), same, recursion, stuck.apply("f(k0)")))),
                new Claim.Meets(zero));
        spec.rejects(new Proof.ByEvaluation(List.of(zero), List.of()), "has no proof");
        spec.rejects(new Proof.ByEvaluation(List.of(zero), List.of(same)), "not known");
        Proof.Expectation other = new Proof.Expectation(spec.call("f(x)"), spec.term("x"), false);
        spec.rejects(
                new Proof.ByEvaluation(List.of(zero), List.of(by(new Step.Recurse(other, spec.bind("x", "k0"))))),
                "a premise is missing");
    }

    private static Proof onlyValues(String... sorts) {
        return new Proof.ByCoveredCalls(Stream.of(sorts).map(Sort::new).toList());
    }

    @Test
    void normalFormsAreValuesWhereAllIsCovered() {
        Spec spec = Spec.integers("sort L ctor c : Int -> L op f : L -> Int");
        spec.knowing(spec.covered("f"))
                .proves(onlyValues("Int", "L"), new Claim.OnlyValues(Sort.INT), new Claim.OnlyValues(new Sort("L")));
        spec.rejects(onlyValues("Int", "L"), "not known to be covered");
        spec.rejects(onlyValues("L"), "a stuck call may be an argument");
        Spec.integers("ctor infinity : Int").rejects(onlyValues("Int"), "not known to be covered");
    }
}
