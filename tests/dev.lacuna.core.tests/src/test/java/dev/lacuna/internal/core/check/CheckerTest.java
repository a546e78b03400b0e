package dev.lacuna.internal.core.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What one analysis does wrong, or does at length, costs the others nothing. */
class CheckerTest {
    private static final Sort SORT = new Sort("S");
    private static final Profile FIRST = Profile.operation("first", List.of(), SORT);
    private static final Profile SECOND = Profile.operation("second", List.of(), SORT);

    /** Checks two operations, of which the first one's coverage ends in the given work. */
    private static FileReport check(Consumer<Budget> work, Budget budget) {
        Signature signature =
                new Signature.Builder().profile(FIRST).profile(SECOND).build();
        Specification spec = new Specification(
                "A",
                signature,
                List.of(),
                new Declarations(List.of(SORT), List.of(), List.of(FIRST, SECOND), List.of(), List.of(), List.of()),
                Damage.NONE);
        Review review = (finding, part) -> {
            if (finding instanceof Finding.Gap gap && gap.operation().equals(FIRST)) {
                work.accept(part);
            }
            return Optional.empty();
        };
        return Checker.check(
                List.of(new LocatedSpec(spec, new Places(new Span(0, 1)), Notation.LACUNA, Optional.empty(), review)),
                List.of(),
                budget);
    }

    private static List<String> verdicts(FileReport report) {
        return report.specs().get(0).operations().stream()
                .map(operation -> operation.covered().word())
                .toList();
    }

    private static void forEver(Budget budget) {
        while (true) {
            budget.spend(1_000);
        }
    }

    @Test
    void aFaultIsUnknownForItsOperationAndGoesToTheLog() {
        RuntimeException fault = new IllegalStateException("broken");
        FileReport report = check(
                budget -> {
                    throw fault;
                },
                Budget.unlimited());
        assertEquals(List.of("unknown", "no"), verdicts(report));
        assertEquals(Set.of(fault), Set.copyOf(report.faults()));
    }

    @Test
    void aLackOfMemoryIsUnknownForItsOperation() {
        FileReport report = check(
                budget -> {
                    throw new OutOfMemoryError();
                },
                Budget.unlimited());
        assertEquals(List.of("unknown", "no"), verdicts(report));
    }

    @Test
    void anEndlessAnalysisLeavesTheOthersTheirTurn() {
        assertEquals(List.of("unknown", "no"), verdicts(check(CheckerTest::forEver, Budget.ofSteps(4_000_000))));
    }

    @Test
    void cancellingEndsTheWholeCheck() {
        int[] polls = {0};
        assertThrows(
                CancellationException.class,
                () -> check(CheckerTest::forEver, Budget.of(Duration.ofDays(1), () -> ++polls[0] > 100)));
    }
}
