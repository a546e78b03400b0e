package dev.lacuna.internal.core.coverage;

import static dev.lacuna.internal.core.testing.RandomSpecs.Feature.GUARDS;
import static dev.lacuna.internal.core.testing.RandomSpecs.Feature.RELATED_CONSTRUCTORS;
import static dev.lacuna.internal.core.testing.RandomSpecs.Feature.REPEATED_VARIABLES;
import static dev.lacuna.internal.core.testing.RandomSpecs.Feature.REPEATS_BETWEEN_CONSTRUCTORS;
import static dev.lacuna.internal.core.testing.RandomSpecs.Feature.SUBSORTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.testing.BruteForce;
import dev.lacuna.internal.core.testing.RandomSpecs;
import dev.lacuna.internal.core.testing.RandomSpecs.Feature;
import dev.lacuna.internal.core.testing.Tally;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Coverage against brute force, on random specs. */
class CoveragePropertiesTest {
    private static final int MAX_SIZE = 6;
    private static final long STEPS = 3_000_000;

    @Test
    void linearRulesAreAlwaysDecided() {
        assertEquals(0, unknownShare(1_000, Set.of(RELATED_CONSTRUCTORS)));
    }

    @Test
    void repeatedVariablesAreAlwaysDecided() {
        assertEquals(0, unknownShare(500, Set.of(REPEATED_VARIABLES, RELATED_CONSTRUCTORS)));
    }

    @Test
    void constructorGuardsAreAlwaysDecided() {
        assertEquals(0, unknownShare(500, Set.of(REPEATED_VARIABLES, GUARDS)));
    }

    @Test
    void guardsOverRelatedConstructorsAreDecidedWhereTheyHaveOneValue() {
        assertTrue(unknownShare(400, Set.of(REPEATED_VARIABLES, GUARDS, RELATED_CONSTRUCTORS)) < 0.005);
    }

    @Test
    void subsortsAreAlwaysDecided() {
        assertEquals(0, unknownShare(400, Set.of(SUBSORTS, RELATED_CONSTRUCTORS, REPEATED_VARIABLES)));
        assertEquals(0, unknownShare(400, Set.of(SUBSORTS, GUARDS)));
    }

    @Test
    void repeatsBetweenConstructorsAreNearlyAlwaysDecided() {
        assertTrue(unknownShare(500, Set.of(REPEATS_BETWEEN_CONSTRUCTORS, REPEATED_VARIABLES)) < 0.02);
    }

    @Test
    void guardsThatCallOperationsGetNoWrongVerdict() {
        assertTrue(unknownShare(400, Set.of(Feature.CALLS, GUARDS)) < 0.1);
    }

    @Test
    void whereTheSatSolverFindsNoCandidateThereIsNoGap() {
        long proved = RandomSpecs.seeds(600)
                .filter(seed -> {
                    Specification spec = new RandomSpecs(
                                    seed,
                                    seed % 2 == 0
                                            ? Set.of(SUBSORTS, RELATED_CONSTRUCTORS)
                                            : Set.of(RELATED_CONSTRUCTORS))
                            .specification();
                    Theory theory = new Theory(spec);
                    Budget budget = Budget.ofSteps(STEPS);
                    List<Domain> domains = operation(spec).arguments().stream()
                            .map(sort -> theory.values().valuesOf(sort, budget))
                            .toList();
                    List<Application> lefts =
                            theory.system().rulesFor(spec.signature().symbol(operation(spec))).stream()
                                    .filter(Patterns::isPlain)
                                    .map(Rule::left)
                                    .toList();
                    boolean none = new ClauseSearch(theory.values(), domains, lefts, budget)
                            .candidate(1_000)
                            .isEmpty();
                    assertTrue(!none || coverage(spec).verdict().isProved(), () -> RandomSpecs.show(seed, spec));
                    return none;
                })
                .count();
        assertTrue(proved > 200, "proved " + proved);
    }

    @Test
    void theOrderOfTheRulesChangesNothing() {
        RandomSpecs.seeds(300).forEach(seed -> {
            RandomSpecs specs = new RandomSpecs(seed, Set.of(RELATED_CONSTRUCTORS));
            Specification spec = specs.specification();
            List<Rule> shuffled = new ArrayList<>(spec.own().rules());
            Collections.shuffle(shuffled, new Random(seed));
            assertEquals(
                    coverage(spec).toString(),
                    coverage(specs.with(shuffled)).toString(),
                    () -> RandomSpecs.show(seed, spec));
        });
    }

    @Test
    void aRuleIsCalledUnreachableOnlyIfItRewritesNoSmallCall() {
        long unreachable = RandomSpecs.seeds(300)
                .map(seed -> {
                    Specification spec =
                            new RandomSpecs(seed, Set.of(RELATED_CONSTRUCTORS, REPEATED_VARIABLES)).specification();
                    BruteForce brute = new BruteForce(spec);
                    Set<Rule> used = calls(spec, brute).stream()
                            .flatMap(call -> brute.applying(call).keySet().stream())
                            .collect(Collectors.toSet());
                    List<Rule> flagged = spec.own().rules().stream()
                            .filter(rule -> Reachability.check(
                                            new Theory(spec), rule, Calls.UNKNOWN, Budget.ofSteps(STEPS))
                                    .isPresent())
                            .toList();
                    assertTrue(Collections.disjoint(used, flagged), () -> RandomSpecs.show(seed, spec));
                    return flagged.size();
                })
                .sum();
        assertTrue(unreachable > 50);
    }

    private static double unknownShare(int count, Set<Feature> features) {
        return Tally.unknownShare("covered " + features, count, seed -> check(seed, features));
    }

    private static String check(long seed, Set<Feature> features) {
        RandomSpecs specs = new RandomSpecs(seed, features);
        Specification spec = specs.specification();
        Coverage coverage = coverage(spec);
        Printer printer = new Printer(spec.signature(), Notation.LACUNA);
        Supplier<String> message = () -> RandomSpecs.show(seed, spec)
                + coverage.verdict()
                + coverage.missing().stream().map(printer::missingCase).toList();
        BruteForce brute = new BruteForce(spec);
        List<Application> calls = calls(spec, brute);
        Set<Application> stuck = calls.stream().filter(brute::isStuck).collect(Collectors.toSet());
        assertTrue(stuck.isEmpty() || !coverage.verdict().isProved(), message);
        coverage.verdict().counterexample().ifPresent(witness -> {
            assertTrue(brute.isStuck(witness), message);
            assertTrue(stuck.stream().allMatch(call -> call.size() >= witness.size()), message);
            for (Application call : calls) {
                long matching = coverage.missing().stream()
                        .filter(missing -> brute.matches(missing, call))
                        .count();
                assertTrue(
                        stuck.contains(call)
                                ? matching == 1 || (matching == 0 && coverage.moreMissing())
                                : matching == 0,
                        () -> message.get() + " at " + call);
            }
            if (!coverage.moreMissing()) {
                eachCaseIsNeededAndAllSuffice(specs, spec, coverage.missing(), message);
            }
        });
        return coverage.verdict().word();
    }

    private static void eachCaseIsNeededAndAllSuffice(
            RandomSpecs specs, Specification spec, List<MissingCase> missing, Supplier<String> message) {
        List<Rule> added = missing.stream()
                .map(gap -> new Rule(gap.left(), new Hole(gap.left().sort()), gap.guard(), false))
                .toList();
        assertTrue(added.stream().noneMatch(rule -> rule.left().sort().equals(Sort.NONE)), message);
        for (int leftOut = -1; leftOut < Math.min(3, added.size()); leftOut++) {
            List<Rule> rules = new ArrayList<>(added);
            if (leftOut >= 0) {
                rules.remove(leftOut);
            }
            rules.addAll(spec.own().rules());
            assertNotEquals(
                    leftOut < 0 ? "no" : "yes",
                    coverage(specs.with(rules)).verdict().word(),
                    message);
        }
    }

    private static List<Application> calls(Specification spec, BruteForce brute) {
        Profile operation = operation(spec);
        return brute.tuples(operation.arguments(), MAX_SIZE).stream()
                .map(spec.signature().symbol(operation)::apply)
                .toList();
    }

    private static Coverage coverage(Specification spec) {
        return new Analysis(new Theory(spec)).coverage(operation(spec), Budget.ofSteps(STEPS));
    }

    private static Profile operation(Specification spec) {
        return spec.own().profiles().get(spec.own().profiles().size() - 1);
    }
}
