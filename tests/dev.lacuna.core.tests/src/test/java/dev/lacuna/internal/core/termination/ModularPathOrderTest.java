package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Theorem;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ModularPathOrderTest {
    private static final String SUM = "op + : N, N -> N [assoc comm] rule z + y -> y ";

    @Test
    void rulesForAnAssociativeSymbolAreTrustedToIt() {
        Theorem theorem = Specs.with(SUM + "rule s(x) + y -> s(x + y)")
                .termination(Budget.unlimited())
                .theorem()
                .orElseThrow();
        assertEquals(Set.of(Procedure.AXIOMS), theorem.trusted());
    }

    @Test
    void aRuleThatOnlyMovesASymbolAlongTheNestLoops() {
        assertEquals(
                "no",
                Specs.with(SUM + "rule s(x) + y -> x + s(y)")
                        .termination(Budget.unlimited())
                        .word());
    }
}
