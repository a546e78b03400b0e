package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.formats.Format;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coverage of random conditional systems over constants, against the least fixed point that defines their steps. */
class ConditionsPropertyTest {
    private static final int CONSTANTS = 6;

    /** {@code left -> right | first == second}. */
    private record Step(int left, int right, int first, int second) {}

    @ParameterizedTest
    @ValueSource(strings = {"ORIENTED", "JOIN", "SEMI-EQUATIONAL"})
    void noVerdictContradictsTheDefinition(String kind) {
        Random random = new Random(kind.hashCode());
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < 60; round++) {
            List<Step> rules =
                    Stream.generate(() -> rule(random)).limit(CONSTANTS).toList();
            String text = rules.stream()
                    .map(rule -> rule.left + " -> " + rule.right
                            + (rule.first == rule.second ? "" : " | " + rule.first + " == " + rule.second))
                    .collect(Collectors.joining("\n", "(CONDITIONTYPE " + kind + ")\n(RULES\n", "\n)"));
            Set<Step> steps = steps(rules, kind);
            Budget budget = Budget.ofSteps(300_000);
            FileReport report = Format.WST
                    .reader()
                    .read(Path.of("random.trs"), text, budget)
                    .check(budget);
            for (OperationReport operation : report.specs().get(0).operations()) {
                int constant = Integer.parseInt(operation.profile().name());
                String wrong = steps.stream().anyMatch(step -> step.left == constant) ? "no" : "yes";
                assertNotEquals(wrong, operation.covered().word(), constant + " in " + text);
                seen.add(operation.covered().word());
            }
        }
        assertTrue(seen.contains("yes") && (seen.contains("no") || kind.equals("SEMI-EQUATIONAL")), seen.toString());
    }

    private static Step rule(Random random) {
        int left = random.nextInt(1, CONSTANTS);
        int first = random.nextInt(CONSTANTS);
        return new Step(left, random.nextInt(left), first, random.nextBoolean() ? first : random.nextInt(CONSTANTS));
    }

    private static Set<Step> steps(List<Step> rules, String kind) {
        Set<Step> steps = new HashSet<>();
        boolean backwards = kind.equals("SEMI-EQUATIONAL");
        for (int round = 0; round < rules.size(); round++) {
            for (Step rule : rules) {
                Set<Integer> targets = kind.equals("JOIN") ? reachable(rule.second, steps, false) : Set.of(rule.second);
                if (!Collections.disjoint(reachable(rule.first, steps, backwards), targets)) {
                    steps.add(rule);
                }
            }
        }
        return steps;
    }

    private static Set<Integer> reachable(int start, Set<Step> steps, boolean backwards) {
        Set<Integer> found = new HashSet<>(Set.of(start));
        for (int round = 0; round < CONSTANTS; round++) {
            for (Step step : steps) {
                if (found.contains(step.left) || (backwards && found.contains(step.right))) {
                    found.addAll(List.of(step.left, step.right));
                }
            }
        }
        return found;
    }
}
