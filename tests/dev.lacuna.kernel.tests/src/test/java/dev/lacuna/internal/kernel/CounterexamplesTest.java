package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import org.junit.jupiter.api.Test;

class CounterexamplesTest {
    private final Spec nat = Spec.naturals("op f : Nat -> Nat rule f(s(x)) -> y if x = s(y) rule f(x) -> 0 otherwise");

    private static String against(Spec spec, Claim claim) {
        return Printer.show(Counterexamples.to(claim, spec.context()));
    }

    @Test
    void eachClaimHasItsCounterexample() {
        assertEquals("stuck f(k0)", against(nat, nat.covered("f")));
        assertEquals("value k0; inconvertible f(k0)", against(nat, new Claim.Convertible(nat.profile("f"))));
        assertEquals("value s(k0); (exists k1 . k0 = s(k1))", against(nat, new Claim.Unreachable(nat.rule(0))));
        assertEquals("value k0; unmatched f(k0)", against(nat, new Claim.Unreachable(nat.rule(1))));
        assertEquals("normal f(k0)", against(nat, new Claim.Reducible(nat.term("f(x)"))));
        assertEquals("value k0; ~(forall k1 . k0 = k1)", against(nat, nat.valid("forall y . x = y")));
    }

    @Test
    void aClaimMustBeAboutTheSpec() {
        assertRejected("no claim of the kind", () -> against(nat, new Claim.Confluent()));
        assertRejected(
                "no such profile",
                () -> against(nat, new Claim.Covered(Profile.operation("g", List.of(), new Sort("Nat")))));
        assertRejected(
                "no such rule", () -> against(nat, new Claim.Unreachable(new Rule(nat.call("f(0)"), nat.term("0")))));
        assertRejected("a hole", () -> against(nat, new Claim.Reducible(new Hole(new Sort("Nat")))));
        assertRejected("evaluation ends", () -> against(nat, nat.valid("f(x) = 0")));
    }

    @Test
    void aRuleOnANestMayBeReachedByAnotherShape() {
        Spec spec = Spec.naturals("op + : Nat, Nat -> Nat [assoc] rule (x + y) + z -> x");
        assertRejected("another shape", () -> against(spec, new Claim.Unreachable(spec.rule(0))));
    }

    @Test
    void underAnIdentityThatIsNoValueAPartOfAValueNeedNotBeOne() {
        Spec spec = Spec.naturals("op e : Nat ctor + : Nat, Nat -> Nat [id: e] op f : Nat -> Nat rule f(x + y) -> x");
        assertRejected("hides the parts", () -> against(spec, new Claim.Unreachable(spec.rule(0))));
        assertRejected("hides the parts", () -> against(spec, new Claim.Reducible(spec.term("x + y"))));
        assertRejected(
                "hides the parts",
                () -> Totality.disappointment(
                        new Proof.Expectation(spec.call("f(x + y)"), spec.term("x"), false),
                        spec.evaluating().context()));
    }
}
