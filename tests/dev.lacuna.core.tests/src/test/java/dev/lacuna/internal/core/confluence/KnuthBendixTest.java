package dev.lacuna.internal.core.confluence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class KnuthBendixTest {
    private static final String SUM = "op + : N, N -> N rule z + y -> y rule s(x) + y -> s(x + y) ";

    private static Theorem process(String declarations) {
        return new KnuthBendix()
                .process(false, Specs.attempt(Specs.with(declarations)))
                .orElseThrow();
    }

    private static int joins(Theorem confluent) {
        assertEquals("checked", confluent.evidence());
        assertEquals(
                List.of(new Claim.Terminating(), new Claim.LocallyConfluent()),
                confluent.premises().stream()
                        .map(premise -> premise.claims().get(0))
                        .toList());
        return ((Proof.ByCriticalPairs) confluent.premises().get(1).proof())
                .joins()
                .size();
    }

    @Test
    void overlapsAreJoinedByRewriting() {
        assertEquals(2, joins(process(SUM + "rule x + s(y) -> s(x + y)")));
    }

    @Test
    void guardsExcludeEachOtherByArithmeticOrByACall() {
        assertEquals(
                1,
                joins(process(
                        "import Int op f : Int -> N rule f(n:Int) -> z if n < 3 rule f(n:Int) -> s(z) if 2 * n > 5")));
        assertEquals(
                1,
                joins(
                        process(
                                "op f, g : N -> N rule g(s(x)) -> g(x) rule f(x) -> z if g(x) = z rule f(x) -> s(z) if g(x) != z")));
    }

    @Test
    void joinableOverlapsAreNotEnoughWithoutTermination() {
        GaveUp failure = assertThrows(
                GaveUp.class, () -> process("op a, b : N rule a -> b rule b -> a rule a -> z rule b -> s(z)"));
        assertEquals("the rules do not terminate", failure.reason());
    }

    @Test
    void anOverlapWithTwoResultsHasNoJoin() {
        assertEquals(Optional.empty(), Joins.of(Specs.attempt(Specs.with(SUM + "rule x + s(y) -> x + y"))));
    }
}
