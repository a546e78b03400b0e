package dev.lacuna.internal.core.confluence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OrthogonalityModuloTest {
    private static Verdict<Divergence> verdict(String rules) {
        return Specs.with("op f : N, N -> N [comm] " + rules)
                .confluence(Budget.unlimited())
                .verdict();
    }

    @Test
    void commutativeRulesThatAgreeAreTrusted() {
        Theorem theorem =
                verdict("rule f(z, y) -> z rule f(s(x), s(y)) -> z").theorem().orElseThrow();
        assertEquals(new Proof.Trusted(List.of(new Claim.Confluent()), Procedure.AXIOMS), theorem.proof());
    }

    @Test
    void aRuleOverlapsWithItsOwnMirrorImage() {
        assertEquals("no", verdict("rule f(s(x), y) -> x").word());
    }

    @Test
    void withoutAxiomsNothingIsTrusted() {
        assertEquals(
                Optional.empty(),
                new OrthogonalityModulo().process(true, Specs.attempt(Specs.with("op f : N rule f -> z"))));
    }
}
