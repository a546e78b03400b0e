package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.by;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.model.Rule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CriticalPairsTest {
    private static final Proof ORTHOGONAL = new Proof.ByOrthogonality();

    private static Spec rules(String rules) {
        return Spec.naturals("op f, g : Nat -> Nat op h : Nat, Nat -> Nat op c : Nat " + rules)
                .evaluating();
    }
    /** Each is the outer rule, the position and the inner rule. */
    private static void assertOverlaps(String rules, String... expected) {
        Spec spec = rules(rules);
        List<Rule> all = spec.system().rules();
        assertEquals(
                List.of(expected),
                new CriticalPairs(spec.context())
                        .overlaps().stream()
                                .map(overlap -> all.indexOf(overlap.outer()) + " " + overlap.position() + " "
                                        + all.indexOf(overlap.inner()))
                                .toList());
    }

    @Test
    void overlapsAreFoundAtAndBelowTheRoot() {
        assertOverlaps("rule f(x) -> x rule f(s(x)) -> x rule f(0) -> s(0)", "1 0 0", "2 0 0");
        assertOverlaps("rule f(0) -> s(0) rule f(s(x)) -> x rule f(x) -> x", "2 0 0", "2 0 1");
        assertOverlaps("rule h(x, f(f(x))) -> x rule f(0) -> 0", "0 2 1");
        assertOverlaps("rule f(f(x)) -> 0", "0 1 0");
        assertOverlaps("rule c -> 0 rule c -> s(0)", "1 0 0");
        assertOverlaps("rule h(x, s(x)) -> 0 rule h(x, x) -> x");
    }

    @Test
    void trivialOverlapsAreLeftOutButHolesDiffer() {
        assertOverlaps("rule h(x, 0) -> x rule h(0, y) -> y");
        assertOverlaps("rule h(x, y) -> x rule h(y, x) -> x", "1 0 0");
        assertOverlaps("rule f(x) -> ? rule f(0) -> ?", "1 0 0");
    }

    @Test
    void aGuardWithItsOwnVariableOverlapsItself() {
        assertOverlaps("rule f(x) -> y if y = x ∧ z != y rule g(x) -> ? if x != 0", "0 0 0");
    }

    @Test
    void otherwiseCompetesOnlyWithOtherwiseAndFromInside() {
        assertOverlaps("rule f(x) -> x otherwise rule f(0) -> s(0)");
        assertOverlaps("rule f(x) -> x otherwise rule f(0) -> s(0) otherwise", "1 0 0");
        assertOverlaps("rule f(g(x)) -> x otherwise rule g(x) -> 0");
        assertOverlaps("rule f(g(x)) -> x rule g(x) -> 0 otherwise", "0 1 1");
    }

    @Test
    void orthogonalRulesAreConfluent() {
        rules("rule f(0) -> f(0) rule f(s(x)) -> x")
                .proves(ORTHOGONAL, new Claim.Confluent(), new Claim.LocallyConfluent());
        rules("rule c -> 0 rule c -> s(0)").rejects(ORTHOGONAL, "two rules overlap");
        rules("rule h(x, x) -> 0 rule h(x, s(x)) -> s(0) rule c -> s(c)").rejects(ORTHOGONAL, "a repeated variable");
        rules("rule f(x) -> 0 if x = 0").rejects(ORTHOGONAL, "a guard");
    }

    @Test
    void overlapsMustTellAll() {
        rules("rule c -> 0").doubting(Set.of("f"), Set.of()).rejects(ORTHOGONAL, "leaves it open");
        rules("op + : Nat, Nat -> Nat [comm] rule x + y -> x").rejects(ORTHOGONAL, "axioms or a built-in");
        Spec.integers("op f : Int -> Int rule f(x + 1) -> x").rejects(ORTHOGONAL, "axioms or a built-in");
        Spec.of("sort A, B subsort A < B ctor b : B op f : A -> A op f : B -> B rule f(x:B) -> b")
                .rejects(ORTHOGONAL, "sort larger");
    }

    private static String divergence(Spec spec, int position) {
        return Printer.show(
                new CriticalPairs(spec.context()).divergence(new Overlap(spec.rule(0), position, spec.rule(1))));
    }

    @Test
    void aDivergenceHasBothGuardsAndDifferentResults() {
        assertEquals(
                "normal k2; normal k2; unmatched g(k2); value k1; s(k1) = k2; reduct s(k1); reduct k2; k1 != f(0); reduct k1; reduct f(0)",
                divergence(rules("rule f(g(x)) -> y if s(y) = x rule g(x) -> 0 otherwise"), 1));
        assertEquals(
                "normal 0; (exists k2 . k2 = 0)",
                divergence(rules("rule f(0) -> ? rule f(x) -> x if exists y . y = x"), 0));
    }

    @Test
    void everyOverlapMustBeJoinedInOneDirection() {
        Spec spec = rules("rule c -> 0 rule c -> f(0) rule f(x) -> x");
        Refutation joined = by(new Step.Rewrite(spec.rule(2), spec.bind("x", "0")), by(spec.decompose("0 != 0")));
        for (Overlap overlap :
                List.of(new Overlap(spec.rule(0), 0, spec.rule(1)), new Overlap(spec.rule(1), 0, spec.rule(0)))) {
            spec.proves(
                    new Proof.ByCriticalPairs(List.of(new Proof.Join(overlap, joined))), new Claim.LocallyConfluent());
            spec.rejects(
                    new Proof.ByCriticalPairs(
                            List.of(new Proof.Join(overlap, joined.branches().get(0)))),
                    "not known");
        }
        spec.rejects(new Proof.ByCriticalPairs(List.of()), "not joined");
    }

    @Test
    void aJoinAtTheRootDoesNotStandForOneInside() {
        Spec spec = rules("rule f(f(x)) -> 0");
        spec.rejects(
                new Proof.ByCriticalPairs(List.of(
                        new Proof.Join(new Overlap(spec.rule(0), 0, spec.rule(0)), by(spec.decompose("0 != 0"))))),
                "not joined");
    }
}
