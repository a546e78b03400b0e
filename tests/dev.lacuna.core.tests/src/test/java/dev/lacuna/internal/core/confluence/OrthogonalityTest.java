package dev.lacuna.internal.core.confluence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Rejected;
import dev.lacuna.internal.kernel.Theorem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OrthogonalityTest {
    private static Optional<Theorem> process(boolean surveyed, String declarations) {
        return new Orthogonality().process(surveyed, Specs.attempt(Specs.with(declarations)));
    }

    @Test
    void itNeedsNoTerminationAndAllowsOverlapsThatAgree() {
        Theorem theorem = process(
                        true,
                        "op f : N, N -> N rule f(z, y) -> z rule f(x, z) -> z rule f(s(x), s(y)) -> f(s(s(x)), s(y))")
                .orElseThrow();
        assertTrue(theorem.claims().contains(new Claim.Confluent()));
        assertEquals(List.of(), theorem.premises());
    }

    @Test
    void itLeavesAxiomsAndRealOverlapsToOthers() {
        assertEquals(Optional.empty(), process(true, "op f : N, N -> N [comm] rule f(z, y) -> z"));
        assertEquals(Optional.empty(), process(false, "op f : N rule f -> z rule f -> s(z)"));
    }

    @Test
    void theKernelDoesNotTakeTheSurveysWord() {
        assertThrows(Rejected.class, () -> process(true, "op f : N rule f -> z rule f -> s(z)"));
    }
}
