package dev.lacuna.internal.core.axioms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.coverage.CoverageCheck;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.query.Reducibility;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.testing.Tally;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The analyses modulo axioms against brute force. */
class AxiomPropertiesTest {
    private static final long STEPS = 3_000_000;

    private static String coverage(long seed, boolean linear) {
        RandomCollections spec = new RandomCollections(seed, linear, false);
        Theory theory = new Theory(spec.specification);
        Coverage coverage = CoverageCheck.of(theory, spec.operation, Calls.UNKNOWN, Budget.ofSteps(STEPS));
        List<Set<String>> cases = coverage.missing().stream()
                .filter(missing -> missing.guard().equals(Formula.TRUE)
                        && Terms.variables(missing.left()).size() <= 3)
                .map(missing -> spec.assignments(Terms.variables(missing.left())).stream()
                        .map(assignment -> spec.spelling(Terms.substitute(missing.left(), assignment)))
                        .collect(Collectors.toSet()))
                .toList();
        boolean allListed = coverage.verdict().whyUnknown().isEmpty()
                && !coverage.moreMissing()
                && cases.size() == coverage.missing().size();
        Rewriter rewriter = theory.rewriter(Budget.unlimited());
        for (Application call : spec.calls()) {
            Supplier<String> message = () -> "seed " + seed + ": " + call + " in " + spec + " gives " + coverage;
            boolean stuck = spec.reducts(call).isEmpty();
            assertEquals(
                    spec.reducts(call).stream().map(spec::spelling).collect(Collectors.toSet()),
                    rewriter.steps(call).stream()
                            .map(step -> spec.spelling(step.result()))
                            .collect(Collectors.toSet()),
                    message);
            long matching = cases.stream()
                    .filter(instances -> instances.contains(spec.spelling(call)))
                    .count();
            assertTrue(allListed ? matching == (stuck ? 1 : 0) : matching <= (stuck ? 1 : 0), message);
            assertTrue(
                    !stuck
                            || !linear
                            || coverage.verdict()
                                            .counterexample()
                                            .orElseThrow(() -> new AssertionError(message.get()))
                                            .size()
                                    <= call.size(),
                    message);
        }
        assertTrue(
                coverage.verdict().whyUnknown().isEmpty() || !(linear || spec.isExact()),
                () -> "seed " + seed + ": " + spec + " gives " + coverage);
        return coverage.verdict().word();
    }

    @Test
    void coverageIsExactForLinearRules() {
        assertEquals(0, Tally.unknownShare("coverage modulo axioms", 60, seed -> coverage(seed, true)));
    }

    @Test
    void coverageIsRightWithRepeatedVariables() {
        assertTrue(Tally.unknownShare("coverage modulo axioms, non-linear", 60, seed -> coverage(seed, false)) < 0.1);
    }

    @Test
    void reducibilityAgreesWithTheInstances() {
        assertTrue(Tally.unknownShare("reducibility modulo axioms", 60, seed -> {
                    RandomCollections spec = new RandomCollections(seed, true, false);
                    List<Variable> used = new ArrayList<>();
                    Symbol symbol = spec.specification.signature().symbol(spec.operation);
                    Term term = symbol.apply(Stream.generate(() -> spec.pattern(2, used, true))
                            .limit(symbol.arity())
                            .toList());
                    Verdict<Term> verdict = Reducibility.check(
                            new Analysis(new Theory(spec.specification)), term, Budget.ofSteps(STEPS));
                    Set<String> stuck = spec.calls().stream()
                            .filter(call -> spec.reducts(call).isEmpty())
                            .map(spec::spelling)
                            .collect(Collectors.toSet());
                    assertTrue(
                            !verdict.isProved()
                                    || spec.assignments(used).stream()
                                            .noneMatch(assignment ->
                                                    stuck.contains(spec.spelling(Terms.substitute(term, assignment)))),
                            () -> "seed " + seed + ": " + term + " in " + spec);
                    return verdict.word();
                })
                < 0.05);
    }

    @Test
    void existentialFormulasHaveASolutionIfASmallOneExists() {
        assertTrue(Tally.unknownShare("formulas modulo axioms", 100, seed -> {
                    RandomCollections spec = new RandomCollections(seed, true, false);
                    List<Variable> used = new ArrayList<>();
                    List<Formula.Equation> equations = IntStream.range(0, 2)
                            .mapToObj(i -> new Formula.Equation(
                                    spec.pattern(2 + (int) seed % 2 - i, used, false), spec.pattern(2, used, false)))
                            .toList();
                    Formula formula = Formulas.and(List.of(equations.get(0), Formulas.not(equations.get(1))));
                    Predicate<Map<Variable, Term>> holds = assignment -> equations.stream()
                            .map(equation -> spec.spelling(Terms.substitute(equation.left(), assignment))
                                    .equals(spec.spelling(Terms.substitute(equation.right(), assignment))))
                            .toList()
                            .equals(List.of(true, false));
                    Optional<Map<Variable, Term>> solution = new Theory(
                                    new RewriteSystem(spec.specification).with(List.of()))
                            .satisfy(used, formula, Calls.UNKNOWN, Budget.ofSteps(STEPS));
                    assertTrue(
                            solution.map(holds::test)
                                    .orElseGet(() ->
                                            spec.assignments(used).stream().noneMatch(holds)),
                            () -> "seed " + seed + ": " + formula + " in " + spec + " gives " + solution);
                    return solution.isPresent() ? "yes" : "no";
                })
                < 0.1);
    }

    @Test
    void whatIsProvedToTerminateOrBeConfluentIs() {
        assertTrue(Tally.unknownShare("termination modulo axioms", 60, seed -> {
                    RandomCollections spec = new RandomCollections(seed, seed % 2 == 0, true);
                    Theory theory = new Theory(spec.specification);
                    Analysis analysis = new Analysis(theory);
                    Verdict<Loop> verdict = analysis.termination(Budget.ofSteps(STEPS));
                    boolean confluent = Budget.unlimited()
                            .attempt(
                                    STEPS / 10,
                                    part -> Confluence.of(theory, analysis, part)
                                            .verdict()
                                            .isProved())
                            .orElse(false);
                    Map<Term, Set<Term>> ends = new HashMap<>();
                    for (Application call : verdict.isProved()
                            ? spec.calls().stream()
                                    .filter(each -> each.size() < 8)
                                    .toList()
                            : List.<Application>of()) {
                        Rewriter rewriter = theory.rewriter(Budget.unlimited());
                        int count = normalForms(
                                        rewriter.canonical(call),
                                        rewriter,
                                        ends,
                                        60,
                                        () -> "seed " + seed + ": " + call + " in " + spec)
                                .size();
                        assertTrue(!confluent || count == 1, () -> "seed " + seed + ": " + call + " in " + spec);
                    }
                    return verdict.word();
                })
                < 0.4);
    }

    private static Set<Term> normalForms(
            Term term, Rewriter rewriter, Map<Term, Set<Term>> known, int stepsLeft, Supplier<String> message) {
        assertTrue(stepsLeft > 0, message);
        if (!known.containsKey(term)) {
            List<Step> steps = rewriter.steps(term);
            known.put(
                    term,
                    steps.isEmpty()
                            ? Set.of(term)
                            : steps.stream()
                                    .flatMap(step ->
                                            normalForms(step.result(), rewriter, known, stepsLeft - 1, message)
                                                    .stream())
                                    .collect(Collectors.toSet()));
        }
        return known.get(term);
    }
}
