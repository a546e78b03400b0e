package dev.lacuna.internal.language.mixed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.language.LacunaProject;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Every verdict against brute force, on random specs that mix the features. The system properties {@code mixed.specs},
 * {@code mixed.seed} and {@code mixed.steps} give the number of specs, the first seed and the budget of each.
 */
class MixedPropertiesTest {
    private static final int SPECS = Integer.getInteger("mixed.specs", 800);
    private static final long FIRST_SEED = Long.getLong("mixed.seed", 0);
    private static final long STEPS = Long.getLong("mixed.steps", 12_000);

    /** With fewer, the shares below are a matter of luck. */
    private static final int SPECS_FOR_SHARES = 500;

    /** For each verdict, how many must be judged in 1,000 specs. */
    private static final Map<String, Integer> JUDGED_YES = Map.ofEntries(
            Map.entry("covered", 900),
            Map.entry("convertible", 600),
            Map.entry("complete", 230),
            Map.entry("terminating", 330),
            Map.entry("confluent", 180),
            Map.entry("unreachable-rule", 350),
            Map.entry("empty-sort", 12),
            Map.entry("check valid", 150),
            Map.entry("check reducible", 190),
            Map.entry("solve", 160),
            Map.entry("solved form", 150),
            Map.entry("prove", 18),
            Map.entry("eval", 120));

    private static final Map<String, Integer> JUDGED_NO = Map.of(
            "covered",
            220,
            "convertible",
            220,
            "complete",
            190,
            "terminating",
            35,
            "confluent",
            70,
            "check valid",
            340,
            "check reducible",
            40,
            "solve",
            65,
            "prove",
            70);

    private static final int JUDGED_LISTS = 180;

    @Test
    void noVerdictIsWrong() {
        Tally tally = new Tally();
        List<Long> failed = DeepStack.call(() -> LongStream.range(FIRST_SEED, FIRST_SEED + SPECS)
                .filter(seed -> !passes(seed, tally))
                .boxed()
                .toList());
        System.out.println(SPECS + " mixed specs from seed " + FIRST_SEED + "\n" + tally);
        assertEquals(List.of(), failed, "the seeds with a wrong verdict; the log has their specs");
        if (SPECS >= SPECS_FOR_SHARES) {
            JUDGED_YES.forEach((kind, least) -> assertJudged(tally, kind, "yes", least));
            JUDGED_NO.forEach((kind, least) -> assertJudged(tally, kind, "no", least));
            assertJudged(tally, "missing", "all", JUDGED_LISTS);
        }
    }

    private static void assertJudged(Tally tally, String kind, String verdict, int perThousand) {
        assertTrue(
                tally.judged(kind, verdict) * 1_000L >= (long) perThousand * SPECS,
                () -> "too few of " + kind + " " + verdict + " are judged\n" + tally);
    }

    private static boolean passes(long seed, Tally tally) {
        MixedSpec spec = RandomSpec.draw(seed);
        String text = spec.text();
        List<String> failures;
        try {
            FileReport report = new LacunaProject()
                    .check("mixed.lac", text, Budget.ofSteps(STEPS))
                    .report();
            failures = new Judge(spec, seed, tally).failures(text, report);
        } catch (RuntimeException thrown) {
            failures = List.of(Judge.fault(thrown));
        }
        if (!failures.isEmpty()) {
            failures.forEach(failure -> System.out.println("// seed " + seed + ": " + failure));
            System.out.println(text);
        }
        return failures.isEmpty();
    }
}
