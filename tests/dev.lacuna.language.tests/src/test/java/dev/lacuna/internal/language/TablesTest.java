package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long tables of literals take work in proportion to their length. */
class TablesTest {
    private static final int RULES = 6_400;

    private static SpecReport check(String arguments, IntFunction<String> left, String last) {
        String rules = IntStream.range(0, RULES)
                .mapToObj(i -> "rule f(" + left.apply(i) + ") -> " + i + "\n")
                .collect(Collectors.joining());
        return Texts.last(new LacunaProject()
                .check(
                        "a.lac",
                        "spec A import Int op f : " + arguments + " -> Int\n" + rules + last + " end",
                        Budget.ofSteps(150L * RULES)));
    }

    @Test
    void aGapIsTheSimplestNumberThatIsLeft() {
        OperationReport table =
                check("Int", i -> String.valueOf(i - 100), "").operations().get(0);
        assertEquals(Optional.of(new Witness("f(-101)")), table.covered().counterexample());
        assertEquals(List.of("f(x:Int) if x < -100 \\/ x >= 6300"), table.missingText());
    }

    @Test
    void aTableOfPairsHasAGapAndNoOverlap() {
        SpecReport pairs = check("Int, Int", i -> i % 80 + ", " + (i / 80 - 3), "");
        assertEquals(
                Optional.of(new Witness("f(0, -4)")),
                pairs.operations().get(0).covered().counterexample());
    }

    @Test
    void aDefaultOrAGuardCompletesIt() {
        for (String last : List.of("rule f(_) -> 0 otherwise", "rule f(n:Int) -> 0 if n < 0 \\/ n >= " + RULES)) {
            SpecReport table = check("Int", String::valueOf, last);
            assertEquals(
                    List.of("yes", "yes"),
                    List.of(table.complete().word(), table.confluent().word()),
                    last);
        }
    }
}
