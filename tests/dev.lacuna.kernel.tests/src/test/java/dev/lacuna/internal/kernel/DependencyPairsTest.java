package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Terms;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class DependencyPairsTest {
    static Spec rules(String rules) {
        return Spec.naturals("op f, g : Nat -> Nat op h : Nat, Nat -> Nat " + rules);
    }

    static List<Pair> pairs(Spec spec, String... symbols) {
        return new DependencyPairs(spec.context()).pairs(spec.symbols(symbols));
    }

    static List<String> show(List<Pair> pairs) {
        return pairs.stream()
                .map(pair -> Printer.show(pair.left()) + " > " + Printer.show(pair.right()))
                .toList();
    }

    private static Proof acyclic(Spec spec, boolean innermost) {
        return new Proof.ByDependencyPairs(spec.symbols("f"), innermost, List.of());
    }

    @Test
    void pairsAreTheCallsInRightSidesAndGuards() {
        assertEquals(
                List.of("f(g(x)) > f(x)", "f(g(x)) > g(f(g(x)))", "f(g(x)) > f(g(x))"),
                show(pairs(rules("rule f(g(x)) -> h(g(f(g(x))), x) if f(x) = 0"), "f", "g")));
        assertEquals(
                List.of("s(x) + y > x + y", "y + s(x) > x + y"),
                show(pairs(rules("op + : Nat, Nat -> Nat [comm] rule s(x) + y -> x + y"), "+")));
        assertRejected("do not show all", () -> pairs(rules("op + : Nat, Nat -> Nat [assoc] rule 0 + x -> x"), "+"));
    }

    @Test
    void aCallInAGuardKnowsOnlyTheArithmetic() {
        Spec spec = Spec.integers("op f : Int -> Int rule f(x) -> f(1) if x > 0 ∧ f(2) = 0");
        assertEquals(
                List.of("x > 0 = true", "(x > 0 = true ∧ f(2) = 0)"),
                pairs(spec, "f").stream()
                        .map(pair -> Printer.show(pair.condition()))
                        .toList());
    }

    @Test
    void aQuantifiedVariableIsNotTheLeftSides() {
        Pair pair =
                pairs(rules("rule f(s(x)) -> 0 if exists x . f(x) = 0"), "f").get(0);
        assertTrue(Collections.disjoint(Terms.variables(pair.left()), Terms.variables(pair.right())));
    }

    @Test
    void calleesNeedTheSameClaim() {
        Spec spec = rules("rule f(x) -> s(x) if g(x) = 0 rule g(x) -> x");
        Spec evaluating = spec.knowing(spec.evaluates("g"));
        Spec terminating = spec.knowing(new Claim.Terminates(spec.symbol("g")));
        evaluating.proves(acyclic(spec, true), spec.evaluates("f"));
        terminating.proves(acyclic(spec, false), spec.evaluates("f"), new Claim.Terminates(spec.symbol("f")));
        evaluating.rejects(acyclic(spec, false), "a premise is missing");
        spec.rejects(acyclic(spec, true), "a premise is missing");
    }

    private static int cycles(Spec spec) {
        return new DependencyPairs(spec.context()).cycles(pairs(spec, "f")).size();
    }

    @Test
    void aPairFollowsAnotherUnlessRigidSymbolsClash() {
        assertEquals(0, cycles(rules("rule f(s(x)) -> f(0)")));
        assertEquals(0, cycles(rules("rule f(0) -> f(g(0)) rule g(s(x)) -> x")));
        assertEquals(1, cycles(rules("rule f(0) -> f(g(g(s(s(0))))) rule g(s(x)) -> x")));
        assertEquals(1, cycles(rules("rule f(0) -> f(s(0) + 0) op + : Nat, Nat -> Nat [comm]")));
        assertEquals(1, cycles(Spec.integers("op f : Int -> Int rule f(2) -> f(1 + 1)")));
        assertEquals(0, cycles(Spec.integers("op f : Int -> Int rule f(2) -> f(1)")));
    }

    @Test
    void aVariableMayBeRewrittenToAnotherSort() {
        assertEquals(
                1,
                cycles(Spec.of("sort A, B subsort A < B ctor b : B op f : B, B -> B rule f(b, x:A) -> f(x:A, x:A)")));
    }

    @Test
    void everyCycleAndEveryCycleThatIsLeftNeedsAnArgument() {
        Spec spec = rules("rule h(s(x), y) -> h(x, s(y)) rule h(x, s(y)) -> h(x, y)");
        List<Pair> pairs = pairs(spec, "h");
        Argument first = new Argument.Subterm(Map.of(spec.symbol("h"), 0));
        Component rest =
                new Component(pairs.subList(1, 2), new Argument.Subterm(Map.of(spec.symbol("h"), 1)), List.of());
        Function<Component, Proof> proof =
                component -> new Proof.ByDependencyPairs(spec.symbols("h"), true, List.of(component));
        spec.proves(proof.apply(new Component(pairs, first, List.of(rest))), spec.evaluates("h"));
        spec.rejects(proof.apply(new Component(pairs, first, List.of())), "nothing ends the recursion");
        spec.rejects(proof.apply(rest), "nothing ends the recursion");
    }
}
