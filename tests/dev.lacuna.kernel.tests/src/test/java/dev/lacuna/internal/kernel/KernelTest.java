package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static dev.lacuna.internal.kernel.Spec.by;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Sort;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static final String BASE = "op f : Nat -> Nat rule f(x) -> x ";
    private final Spec nat = Spec.naturals(BASE + "op g : Nat");
    private final Claim convertible = new Claim.Convertible(nat.profile("f"));

    private static Proof trusted(Procedure procedure, Claim claim) {
        return new Proof.Trusted(List.of(claim), procedure);
    }

    private void assertFollows(Claim claim, Claim... grounds) {
        assertEquals(List.of(grounds), new Kernel(nat.system()).grounds(claim));
        nat.knowing(grounds).proves(new Proof.ByPremises(claim), claim);
        nat.knowing(Arrays.copyOfRange(grounds, 1, grounds.length))
                .rejects(new Proof.ByPremises(claim), "a premise is missing");
    }

    @Test
    void someClaimsFollowAtOnce() {
        assertFollows(nat.covered("f"), convertible);
        assertFollows(convertible, nat.total("f"));
        assertFollows(new Claim.Complete(), convertible, new Claim.Convertible(nat.profile("g")));
        assertFollows(new Claim.Terminating(), new Claim.Terminates(nat.symbol("f")));
        assertFollows(new Claim.Confluent(), new Claim.Terminating(), new Claim.LocallyConfluent());
        nat.knowing(new Claim.Terminating(), new Claim.LocallyConfluent())
                .rejects(new Proof.ByPremises(nat.total("g")), "nothing follows at once");
    }

    @Test
    void aRefutationClosesEveryCase() {
        Refutation matched = by(nat.match(0, "x", "k0"));
        nat.proves(new Proof.ByCases(nat.covered("f"), matched), nat.covered("f"));
        nat.rejects(new Proof.ByCases(nat.covered("g"), by(new Step.Cut(Formula.TRUE))), "does not have the cases");
        Refutation absurd = by(new Step.Break(Formula.FALSE));
        nat.rejects(new Proof.ByCases(nat.covered("g"), by(new Step.Cut(Formula.TRUE), absurd, absurd)), "not known");
        nat.rejects(new Proof.ByCases(nat.covered("g"), by(new Step.Cut(Formula.FALSE), absurd, absurd)), "not known");
    }

    @Test
    void aTheoremKeepsThePremisesThatItUsedAndTheirTrust() {
        Kernel kernel = new Kernel(nat.system());
        Theorem run = kernel.check(trusted(Procedure.RUNNING, convertible), List.of(), () -> {});
        Theorem unused = kernel.check(trusted(Procedure.TREES, nat.covered("g")), List.of(run), () -> {});
        Proof proof = new Proof.ByPremises(nat.covered("f"));
        Theorem theorem = kernel.check(proof, List.of(unused, run), () -> {});
        assertEquals(List.of(run), theorem.premises());
        assertEquals(Set.of(Procedure.RUNNING), theorem.trusted());
        assertEquals(Set.of(Procedure.RUNNING, Procedure.TREES), unused.trusted());
        assertEquals(proof, theorem.proof());
        assertEquals("trusted", theorem.evidence());
        assertEquals("checked", nat.knowing(convertible).check(proof).evidence());
        assertEquals(kernel.system(), theorem.system());
    }

    @Test
    void aTrustedStepIsNamedAndMustFitTheSpec() {
        Function<Procedure, Proof> trusting =
                procedure -> new Proof.ByCases(new Claim.Valid(Formula.FALSE), by(new Step.Trust(procedure)));
        assertEquals(
                Set.of(Procedure.TREES),
                nat.check(trusting.apply(Procedure.TREES)).trusted());
        nat.rejects(trusting.apply(Procedure.AXIOMS), "no axioms");
        nat.rejects(trusting.apply(Procedure.NUMBERS), "no numbers");
        nat.rejects(trusting.apply(Procedure.RUNNING), "decides no case");
    }

    @Test
    void eachProcedureDecidesItsOwnClaims() {
        Spec spec = Spec.integers("op f : Int, Int -> Int [comm] rule f(x, y) -> 0");
        Set<Procedure> firstOrder = Set.of(Procedure.TREES, Procedure.NUMBERS, Procedure.AXIOMS);
        Map<Claim, Set<Procedure>> deciders = new HashMap<>(Map.of(
                new Claim.ValidOverTrees(Formula.TRUE),
                Set.of(Procedure.TREES),
                new Claim.Convertible(spec.profile("f")),
                Set.of(Procedure.RUNNING),
                spec.total("f"),
                Set.of(),
                new Claim.Complete(),
                Set.of()));
        List.of(
                        spec.covered("f"),
                        new Claim.Unreachable(spec.rule(0)),
                        new Claim.Reducible(spec.term("x")),
                        spec.valid("x = 0"))
                .forEach(claim -> deciders.put(claim, firstOrder));
        List.of(
                        spec.evaluates("f"),
                        new Claim.Terminates(spec.symbol("f")),
                        new Claim.Confluent(),
                        new Claim.LocallyConfluent())
                .forEach(claim -> deciders.put(claim, Set.of(Procedure.AXIOMS)));
        deciders.forEach((claim, allowed) -> {
            for (Procedure procedure : Procedure.values()) {
                if (allowed.contains(procedure)) {
                    spec.proves(trusted(procedure, claim), claim);
                } else {
                    spec.rejects(trusted(procedure, claim), "does not decide");
                }
            }
        });
    }

    private static List<Claim> inherit(Spec from, Spec to, Claim claim) {
        return new Kernel(to.system())
                .check(new Proof.ByPremises(claim), List.of(from.premise()), () -> {})
                .claims();
    }

    @Test
    void claimsOnValuesAreInherited() {
        Spec base = Spec.naturals(BASE);
        assertEquals(List.of(nat.covered("f")), inherit(base.knowing(new Claim.Complete()), nat, nat.covered("f")));
        assertEquals(List.of(nat.covered("f")), inherit(base.knowing(convertible), nat, nat.covered("f")));
        assertEquals(List.of(convertible), inherit(base.knowing(base.total("f")), nat, convertible));
        assertRejected(
                "a premise is missing", () -> inherit(base.knowing(new Claim.Complete()), nat, new Claim.Complete()));
        assertRejected(
                "a premise is missing",
                () -> inherit(
                        base.knowing(new Claim.Terminating(), new Claim.LocallyConfluent()),
                        nat,
                        new Claim.Confluent()));
        assertRejected(
                "other rules",
                () -> inherit(base.knowing(convertible), Spec.naturals("op f : Nat -> Nat"), nat.covered("f")));
    }

    @Test
    void theMeterCanEndACheck() {
        Runnable stop = () -> {
            throw new CancellationException();
        };
        Kernel kernel = new Kernel(nat.system());
        assertThrows(
                CancellationException.class,
                () -> kernel.check(trusted(Procedure.RUNNING, convertible), List.of(nat.premise()), stop));
        for (Proof proof : List.of(
                new Proof.ByCases(nat.covered("f"), by(nat.match(0, "x", "k0"))),
                new Proof.ByDecisions(nat.profile("f"), List.of(), List.of()),
                new Proof.ByDependencyPairs(nat.symbols("f"), true, List.of()),
                new Proof.ByCoveredCalls(List.of(new Sort("Nat"))),
                new Proof.ByOrthogonality())) {
            assertThrows(CancellationException.class, () -> kernel.check(proof, List.of(), stop));
        }
    }
}
