package dev.lacuna.internal.language.mixed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.language.LacunaProject;
import java.util.Arrays;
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
    private static final long STEPS = Long.getLong("mixed.steps", 60_000);

    /** With fewer, the shares below are a matter of luck. */
    private static final int SPECS_FOR_SHARES = 500;

    /** For each verdict, how many must be judged in 1,000 specs. */
    private static final Map<String, Integer> JUDGED_YES = Map.of("covered", 1);

    private static final Map<String, Integer> JUDGED_NO = Map.of("covered", 1);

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
            failures = List.of("thrown: " + thrown + " at "
                    + Arrays.stream(thrown.getStackTrace()).limit(4).toList());
        }
        if (!failures.isEmpty()) {
            failures.forEach(failure -> System.out.println("// seed " + seed + ": " + failure));
            System.out.println(text);
        }
        return failures.isEmpty();
    }
}
