package dev.lacuna.internal.core.coverage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Inputs on which compilers' checkers go exponential or quadratic, each within a number of steps. */
class CoverageCostTest {
    private static final Sort ENUM = new Sort("E");

    /** An operation over constants; a row fixes some arguments to the constants with these numbers. */
    private static Specification spec(int constants, int arity, List<Map<Integer, Integer>> rows) {
        List<Profile> profiles = new ArrayList<>();
        IntStream.range(0, constants).forEach(i -> profiles.add(Profile.constructor("c" + i, List.of(), ENUM)));
        profiles.add(Profile.operation("f", Collections.nCopies(arity, ENUM), ENUM));
        Signature.Builder builder = new Signature.Builder();
        profiles.forEach(builder::profile);
        Signature signature = builder.build();
        List<Symbol> symbols = signature.symbols();
        List<Rule> rules = rows.stream()
                .map(row -> symbols.get(constants)
                        .apply(IntStream.range(0, arity)
                                .<Term>mapToObj(i -> row.containsKey(i)
                                        ? symbols.get(row.get(i)).apply()
                                        : Variable.anonymous(i, ENUM))
                                .toList()))
                .map(left -> new Rule(left, new Hole(ENUM)))
                .toList();
        return new Specification(
                "Cost",
                signature,
                List.of(),
                new Declarations(List.of(ENUM), List.of(), profiles, List.of(), rules, List.of()),
                Damage.NONE);
    }

    private static Coverage coverage(Specification spec, Budget budget) {
        Theory theory = new Theory(spec);
        return DeepStack.call(() -> CoverageCheck.of(theory, theory.operations().get(0), Calls.UNKNOWN, budget));
    }

    private static Specification pigeons(int holes) {
        List<Map<Integer, Integer>> rows = new ArrayList<>();
        for (int i = 0; i <= holes; i++) {
            for (int j = 0; j < i; j++) {
                for (int hole = 0; hole < holes; hole++) {
                    rows.add(Map.of(i, hole, j, hole));
                }
            }
        }
        return spec(holes, holes + 1, rows);
    }

    @Test
    void aRuleForEachFlagTakesQuadraticWork() {
        List<Map<Integer, Integer>> rows = new ArrayList<>(
                IntStream.range(0, 300).mapToObj(i -> Map.of(i, 0)).toList());
        rows.add(IntStream.range(0, 300).boxed().collect(Collectors.toMap(i -> i, i -> 1)));
        assertTrue(
                coverage(spec(2, 300, rows), Budget.ofSteps(300_000)).verdict().isProved());
    }

    @Test
    void pigeonsDoNotTakeFactorialWork() {
        assertTrue(coverage(pigeons(9), Budget.ofSteps(1_000_000)).verdict().isProved());
    }

    @Test
    void aDiagonalListsAHundredOfItsMillionsOfCases() {
        Coverage coverage = coverage(
                spec(
                        2_000,
                        2,
                        IntStream.range(0, 2_000)
                                .mapToObj(i -> Map.of(0, i, 1, i))
                                .toList()),
                Budget.ofSteps(4_000_000));
        assertEquals(
                "f(c0, c1)", coverage.verdict().counterexample().orElseThrow().toString());
        assertEquals(100, coverage.missing().size());
        assertTrue(coverage.moreMissing());
    }

    @Test
    void aBudgetThatRunsOutGivesUnknown() {
        assertTrue(coverage(pigeons(9), Budget.ofSteps(5_000))
                .verdict()
                .whyUnknown()
                .orElseThrow()
                .contains("budget"));
    }

    @Test
    void cancellingStopsTheSearch() {
        int[] polls = {0};
        assertThrows(
                CancellationException.class,
                () -> coverage(pigeons(14), Budget.of(Duration.ofDays(1), () -> ++polls[0] > 50)));
    }

    @Test
    void aTableIsNotComparedPairwise() {
        Specification table = spec(
                2_000,
                2,
                IntStream.range(0, 2_000).mapToObj(i -> Map.of(0, 0, 1, i)).toList());
        RewriteSystem system = new Theory(table).system();
        table.own().rules().forEach(rule -> assertEquals(List.of(rule), system.candidates(rule.left())));
    }

    @Test
    void theIndexKeepsEveryRuleThatCouldApplyAndTheirOrder() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            Specification table = spec(
                    4,
                    3,
                    Stream.generate(() -> IntStream.range(0, 3)
                                    .filter(i -> random.nextInt(4) > 0)
                                    .boxed()
                                    .collect(Collectors.toMap(i -> i, i -> random.nextInt(4))))
                            .limit(30 + 4L * seed)
                            .toList());
            RewriteSystem system = new Theory(table).system();
            for (Rule rule : table.own().rules()) {
                Predicate<Rule> overlaps = other -> !Patterns.clash(rule.left(), other.left(), Budget.ofSteps(100));
                assertEquals(
                        system.rulesFor(rule.head()).stream().filter(overlaps).toList(),
                        system.candidates(rule.left()).stream().filter(overlaps).toList());
            }
        }
    }

    private static List<Map<Integer, Integer>> clauses(int flags, int count, Random random) {
        return Stream.generate(() -> random.ints(0, flags).distinct().limit(3).boxed().toList().stream()
                        .collect(Collectors.toMap(i -> i, i -> random.nextInt(2))))
                .limit(count)
                .toList();
    }

    @Test
    void randomRulesOverManyFlagsGoToTheSatSolver() {
        assertTrue(coverage(spec(2, 150, clauses(150, 750, new Random(1))), Budget.ofSteps(12_000_000))
                .verdict()
                .isProved());
    }

    @Test
    void theSatSolverAgreesWithTheSearch() {
        Set<Boolean> outcomes = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            Specification table = spec(2 + seed % 7 / 6, 8, clauses(8, 35, new Random(seed)));
            Theory theory = new Theory(table);
            Budget budget = Budget.unlimited();
            List<Application> lefts =
                    table.own().rules().stream().map(Rule::left).toList();
            Optional<List<Term>> candidate = new ClauseSearch(
                            theory.values(),
                            Collections.nCopies(8, theory.values().valuesOf(ENUM, budget)),
                            lefts,
                            budget)
                    .candidate(10_000);
            assertEquals(coverage(table, budget).verdict().isProved(), candidate.isEmpty());
            candidate.ifPresent(arguments -> assertFalse(
                    theory.rewriter(budget).isReducible(lefts.get(0).symbol().apply(arguments))));
            outcomes.add(candidate.isEmpty());
        }
        assertEquals(Set.of(true, false), outcomes);
    }

    @Test
    void aTableOfPairsIsIndexedOnBothArguments() {
        Specification table = spec(
                40,
                2,
                IntStream.range(0, 1_600)
                        .mapToObj(i -> Map.of(0, i % 40, 1, i / 40))
                        .toList());
        RewriteSystem system = new Theory(table).system();
        table.own().rules().forEach(rule -> assertEquals(List.of(rule), system.candidates(rule.left())));
    }
}
