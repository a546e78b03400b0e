package dev.lacuna.internal.core.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.testing.BruteForce;
import dev.lacuna.internal.core.testing.RandomSpecs;
import dev.lacuna.internal.core.testing.RandomSpecs.Feature;
import dev.lacuna.internal.core.testing.Tally;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The queries against brute force, on random formulas and terms. */
class QueryPropertiesTest {
    private static final long STEPS = 4_000_000;
    private static final int TUPLE_SIZE = 4;

    @Test
    void solvedFormsAgreeWithTheirFormulasOverFreeConstructors() {
        assertEquals(0, Tally.unknownShare("solve", 200, seed -> solve(seed, Set.of())));
    }

    @Test
    void solvedFormsAgreeWithTheirFormulasOverSubsorts() {
        assertTrue(Tally.unknownShare("solve with subsorts", 150, seed -> solve(seed, Set.of(Feature.SUBSORTS)))
                < 0.02);
    }

    @Test
    void solvedFormsAgreeWithTheirFormulasOverRelatedConstructors() {
        assertTrue(Tally.unknownShare(
                        "solve with related constructors",
                        150,
                        seed -> solve(seed, Set.of(Feature.RELATED_CONSTRUCTORS)))
                < 0.05);
    }

    @Test
    void validityAgreesWithAllSmallValues() {
        assertEquals(0, Tally.unknownShare("valid", 200, seed -> validity(seed, Set.of(Feature.SUBSORTS))));
        assertTrue(Tally.unknownShare(
                        "valid with repeats", 100, seed -> validity(seed, Set.of(Feature.REPEATS_BETWEEN_CONSTRUCTORS)))
                < 0.1);
        assertTrue(Tally.unknownShare("valid with calls", 100, seed -> validity(seed, Set.of(Feature.CALLS))) < 0.4);
    }

    @Test
    void reducibilityAgreesWithAllSmallNormalForms() {
        assertEquals(
                0,
                Tally.unknownShare(
                        "reducible",
                        400,
                        seed -> reducibility(seed, Set.of(Feature.RELATED_CONSTRUCTORS, Feature.SUBSORTS))));
        assertTrue(Tally.unknownShare(
                        "reducible with repeats",
                        400,
                        seed -> reducibility(
                                seed, Set.of(Feature.REPEATS_BETWEEN_CONSTRUCTORS, Feature.REPEATED_VARIABLES)))
                < 0.02);
    }

    /** A random formula, with the brute-force truth of formulas over its free variables. */
    private record Case(long seed, Specification spec, Formula formula, List<Variable> free, BruteForce brute) {
        static Case of(long seed, Set<Feature> features) {
            RandomSpecs specs = new RandomSpecs(seed, features);
            Specification spec = specs.specification();
            Sort sort = specs.sort();
            List<Variable> scope = List.of(specs.variable(sort), specs.variable(seed % 3 == 0 ? specs.sort() : sort));
            Formula formula = specs.formula(scope, 2, 2, features.contains(Feature.CALLS));
            return new Case(seed, spec, formula, List.copyOf(Formulas.freeVariables(formula)), new BruteForce(spec));
        }

        List<Map<Variable, Term>> assignments() {
            return brute.tuples(free.stream().map(Variable::sort).toList(), TUPLE_SIZE).stream()
                    .map(tuple -> Terms.zip(free, tuple))
                    .toList();
        }

        boolean holds(Formula other, Map<Variable, Term> assignment) {
            return new WitnessedTruth(spec, brute).of(other, assignment);
        }

        String show(Formula... more) {
            Printer printer = new Printer(spec.signature(), Notation.LACUNA);
            return RandomSpecs.show(seed, spec) + printer.formula(formula) + "\n"
                    + Arrays.stream(more).map(printer::formula).toList();
        }
    }

    private static String solve(long seed, Set<Feature> features) {
        Case test = Case.of(seed, features);
        Solving solving =
                new Solving(new Analysis(new Theory(test.spec())), test.formula(), List.of(), Budget.ofSteps(STEPS));
        Formula answer = solving.smallestSolution().isEmpty() ? Formula.FALSE : solving.solvedForm();
        assertTrue(Formulas.subformulas(answer).stream().noneMatch(Formula.ForAll.class::isInstance));
        for (Map<Variable, Term> assignment : test.assignments()) {
            assertEquals(
                    test.holds(test.formula(), assignment),
                    test.holds(answer, assignment),
                    () -> test.show(answer) + assignment);
        }
        return answer.equals(Formula.FALSE) ? "no" : "yes";
    }

    private static String validity(long seed, Set<Feature> features) {
        Case test = Case.of(seed, features);
        Formula guarded = new Formula.Not(new Formula.Not(test.formula()));
        Verdict<Map<Variable, Term>> verdict =
                Validity.check(new Analysis(new Theory(test.spec())), guarded, Budget.ofSteps(STEPS));
        verdict.counterexample()
                .ifPresent(assignment ->
                        assertFalse(test.holds(test.formula(), assignment), () -> test.show() + assignment));
        if (verdict.isProved()) {
            test.assignments()
                    .forEach(assignment ->
                            assertTrue(test.holds(test.formula(), assignment), () -> test.show() + assignment));
        }
        return verdict.word();
    }

    private static String reducibility(long seed, Set<Feature> features) {
        RandomSpecs specs = new RandomSpecs(seed, features);
        Specification spec = specs.specification();
        Sort sort = specs.sort();
        Term term = specs.term(sort, List.of(specs.variable(sort), specs.variable(specs.sort())), 3, true)
                .orElse(specs.variable(sort));
        Verdict<Term> verdict = Reducibility.check(new Analysis(new Theory(spec)), term, Budget.ofSteps(STEPS));
        BruteForce brute = new BruteForce(spec, true);
        Supplier<String> message = () -> RandomSpecs.show(seed, spec) + term + " " + verdict;
        List<Variable> variables = List.copyOf(Terms.variables(term));
        long smallest = verdict.counterexample().map(Term::size).orElse(Long.MAX_VALUE);
        for (List<Term> tuple :
                brute.tuples(variables.stream().map(Variable::sort).toList(), TUPLE_SIZE + 1)) {
            Term instance = Terms.substitute(term, Terms.zip(variables, tuple));
            assertTrue(
                    (instance.size() >= smallest
                                    || (!verdict.isProved() && !tuple.stream().allMatch(Term::isConstructorTerm)))
                            || !brute.steps(instance).isEmpty(),
                    () -> message.get() + instance);
        }
        verdict.counterexample()
                .ifPresent(witness -> assertTrue(
                        witness.isGround()
                                && brute.matches(term, witness, new HashMap<>())
                                && brute.steps(witness).isEmpty(),
                        message));
        return verdict.word();
    }
}
