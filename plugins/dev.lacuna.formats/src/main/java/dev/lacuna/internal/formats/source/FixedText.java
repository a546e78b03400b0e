package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.Uncovered;
import dev.lacuna.internal.core.verdict.MissingCase;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Adds the missing rules of every operation in a file that is not partial. A report lists only so many cases, so it
 * checks and fixes in a bounded number of rounds. A gap that no finite list describes gets an {@code otherwise} rule, and is left alone in a format that has none.
 *
 * @param text the fixed text
 * @param report the verdicts on that text
 * @param addedRules how many rules it has gained
 */
public record FixedText(String text, FileReport report, int addedRules) {
    private static final int MOST_ROUNDS = 20;

    /**
     * Fixes a text as if it stood at the path.
     *
     * @param budgets gives the budget of each check
     */
    public static FixedText of(Reader reader, Path path, String text, Supplier<Budget> budgets) {
        return DeepStack.call(() -> {
            Budget budget = budgets.get();
            Reading reading = reader.read(path, text, budget);
            FixedText done = new FixedText(text, reading.check(budget), 0);
            for (int round = 0; round < MOST_ROUNDS; round++) {
                List<Stubs.Insertion> insertions = round(reading.stubs(), done.report);
                if (insertions.isEmpty()) {
                    break;
                }
                String fixed = Stubs.Insertion.apply(insertions, done.text);
                budget = budgets.get();
                Reading next = reader.read(path, fixed, budget);
                int added = rules(next) - rules(reading);
                // Broken text, such as an unclosed comment, can swallow what is written after it.
                if (added <= 0 || errors(next) > errors(reading)) {
                    break;
                }
                reading = next;
                done = new FixedText(fixed, reading.check(budget), done.addedRules + added);
            }
            return done;
        });
    }

    /** The insertions of one round, for the report on the reading that the stubs belong to. They add no case twice. */
    public static List<Stubs.Insertion> round(Stubs stubs, FileReport report) {
        Map<LocatedSpec, List<MissingCase>> cases = new LinkedHashMap<>();
        List<Stubs.Insertion> otherwise = new ArrayList<>();
        for (Uncovered gap : Uncovered.independent(
                Uncovered.in(report)
                        .filter(found -> !found.operation().missing().isEmpty()),
                found -> found)) {
            if (gap.operation().hasEndlessGap(gap.spec().specification().signature())) {
                otherwise.addAll(stubs.otherwiseRule(gap.spec(), gap.operation().profile()));
            } else {
                cases.computeIfAbsent(gap.spec(), spec -> new ArrayList<>())
                        .addAll(gap.operation().missing());
            }
        }
        List<Stubs.Insertion> listed = DeepStack.call(() -> cases.entrySet().stream()
                .flatMap(entry -> stubs.missingRules(entry.getKey(), entry.getValue()).stream())
                .toList());
        return Stream.concat(listed.stream(), otherwise.stream()).distinct().toList();
    }

    /** Whether an operation that is not partial is still known to be uncovered. */
    public boolean gapsRemain() {
        return Uncovered.in(report).findAny().isPresent();
    }

    private static int rules(Reading reading) {
        return reading.specs().stream()
                .mapToInt(spec -> spec.specification().own().rules().size())
                .sum();
    }

    private static long errors(Reading reading) {
        return reading.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .count();
    }
}
