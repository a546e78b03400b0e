package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.disunify.SmallestSolution;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.disunify.Solver;
import dev.lacuna.internal.core.disunify.Store;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Finds the smallest tuple of values that meets a {@link Goal}, or proves that there is none.
 *
 * <p>The solver works on a superset of the answers, so its "none" is a proof, and its smallest solution is the
 * smallest answer if running the rules confirms it. There are two ways in which it may not be.
 *
 * <p><b>It is no value</b>, because a rule between constructors repeats a variable or has a guard. Comon's conditional
 * grammars (1988, section 5.2) attach a disequation to each node; the same is done here for the nodes that a solved form
 * shows. For those inside its variables, the instance of the rule that struck is added to the automaton, and the search
 * starts again. With {@code f(x, x) -> x} and one constant, learning {@code f(a, a)} empties all but {@code a}. This
 * grows the automaton only as far as the question needs, where the general bound of section 5.3 is out of reach.
 *
 * <p><b>A call gave another result</b> than the solver assumed. Then the search is repeated with the operations'
 * rules spelled out, and failing that, the solutions are run one by one: {@link Trials}.
 */
final class InstanceSearch {
    /** A witness is at hand by then, and a smaller one is not worth the verdict. */
    private static final long MAX_STEPS_TO_IMPROVE = 300_000;

    private static final long MAX_STEPS_TO_UNFOLD = 150_000;
    /** Conditions on nodes can be costly, and a few lessons often settle a question without them. */
    private static final int LESSONS_BEFORE_NODES = 3;

    private static final int MAX_LESSONS_FROM_CALLS = 6;
    private static final int MAX_KEPT_FORMS = 2_000;
    private static final String INEXACT =
            "it denies something about the terms of an associative symbol, which is undecidable in general";

    private final Theory theory;
    private final Goal goal;
    private final Calls calls;
    private final boolean thorough;
    private final Budget budget;
    private final Rewriter rewriter;

    /** What one run of the solver found. */
    private static final class Round {
        final List<SolvedForm> forms = new ArrayList<>();
        Optional<List<Term>> smallest = Optional.empty();
        long lastStep = Long.MAX_VALUE;
        boolean cutShort;
        boolean exact;
    }

    InstanceSearch(Theory theory, Goal goal, Calls calls, boolean thorough, Budget budget) {
        this.thorough = thorough;
        this.theory = theory;
        this.goal = goal;
        this.calls = calls;
        this.budget = budget;
        this.rewriter = theory.rewriter(budget);
    }

    Optional<List<Term>> run(Automaton start) {
        Automaton values = start;
        for (int lessons = 0; ; lessons++) {
            Translation translation = new Translation(theory, values, calls, thorough, budget);
            boolean withNodes = thorough || lessons >= LESSONS_BEFORE_NODES;
            Formula condition = Formulas.and(List.of(
                    goal.condition().apply(translation),
                    nodesAreNormal(withNodes ? goal.terms() : List.of(), values, translation)));
            Round round = solve(
                    values,
                    translation.defined(condition),
                    withNodes,
                    translation.doubt().isEmpty() && !theory.system().axioms().arePresent());
            if (round.smallest.isEmpty()) {
                return round.smallest;
            }
            Set<Application> learned = new LinkedHashSet<>();
            round.smallest
                    .get()
                    .forEach(term ->
                            Refinement.lesson(Replay.small(term), rewriter).ifPresent(learned::add));
            if (learned.isEmpty()) {
                return confirm(
                        round,
                        values,
                        translation.doubt().or(() -> Optional.of(INEXACT).filter(reason -> !round.exact)));
            } else if (lessons >= MAX_LESSONS_FROM_CALLS && hasCallsInGuards(values)) {
                return confirm(
                        round,
                        values,
                        Optional.of(
                                "a guard between constructors calls an operation, and then it is undecidable which terms are values"));
            }
            values = new Automaton(values.alphabet().avoiding(learned));
        }
    }

    private Optional<List<Term>> confirm(Round round, Automaton values, Optional<String> doubt) {
        Trials trials = new Trials(theory, goal, budget);
        if (round.smallest.filter(trials::confirms).isPresent()) {
            return round.smallest;
        } else if (thorough) {
            throw GaveUp.because("following the rules once did not settle it");
        }
        return budget.attempt(
                        MAX_STEPS_TO_UNFOLD, part -> new InstanceSearch(theory, goal, calls, true, part).run(values))
                .orElseGet(() -> trials.first(round.forms, !round.cutShort, doubt));
    }

    /** Unless the solutions may have to be run one by one, only ever smaller ones are sought. */
    private Round solve(Automaton values, Formula condition, boolean withNodes, boolean smallestOnly) {
        Solver solver = new Solver(values.tracking(Instances.patterns(condition)), budget);
        budget.requireLeft();
        Round round = new Round();
        BooleanSupplier report = () -> solver.project(goal.terms(), form -> consider(form, round));
        Store store = solver.store();
        BooleanSupplier noSmaller = () -> {
            boolean pruned = smallestOnly
                    && round.smallest.isPresent()
                    && goal.terms().stream().mapToLong(store::leastSize).sum() > SolvedForm.size(round.smallest.get());
            round.cutShort |= pruned;
            return pruned;
        };
        BooleanSupplier search = () -> solver.assume(
                condition,
                () -> !noSmaller.getAsBoolean()
                        && solver.assume(withNodes ? shownNodesAreNormal(values, store) : Formula.TRUE, report));
        try {
            store.pruning(noSmaller, () -> store.areValues(goal.terms(), search));
        } catch (GaveUp gaveUp) {
            if (round.smallest.isEmpty()) {
                throw gaveUp;
            }
            round.cutShort = true;
        }
        round.exact = store.isExact();
        round.smallest =
                round.smallest.map(tuple -> tuple.stream().map(Modulo::sorted).toList());
        return round;
    }

    private boolean hasCallsInGuards(Automaton values) {
        return goal.terms().stream()
                .flatMap(term -> values.unenforced(term.sort()).stream())
                .flatMap(rule -> Formulas.terms(rule.guard()).stream())
                .anyMatch(side -> !side.isConstructorTerm());
    }

    private Formula shownNodesAreNormal(Automaton values, Store store) {
        List<Term> shown = store.resolve(goal.terms());
        return shown.equals(goal.terms())
                ? Formula.TRUE
                : nodesAreNormal(shown, values, new Translation(theory, values, Calls.UNKNOWN, thorough, budget));
    }

    private static Formula nodesAreNormal(List<Term> terms, Automaton values, Translation translation) {
        Set<Formula> conditions = new LinkedHashSet<>();
        for (Term term : terms) {
            for (Term node : Terms.subterms(Replay.small(term))) {
                if (node instanceof Application application) {
                    conditions.add(
                            translation.noneApplies(values.alphabet().unenforced(application.symbol()), application));
                }
            }
        }
        return Formulas.and(List.copyOf(conditions));
    }

    private boolean consider(SolvedForm form, Round round) {
        if (round.forms.size() < MAX_KEPT_FORMS) {
            round.forms.add(form);
        } else {
            round.cutShort = true;
        }
        Predicate<List<Term>> improves = tuple -> round.smallest.isEmpty()
                || SolvedForm.BY_SIZE_AND_NUMBERS
                                .thenComparing(SolvedForm.SMALLEST_FIRST)
                                .compare(tuple, round.smallest.get())
                        < 0;
        if (improves.test(Terms.substitute(form.terms(), form.leastAssignment()))) {
            round.smallest = Optional.of(SmallestSolution.of(
                            form.withSimplestNumbers(1, theory.system().numbers(), budget)
                                    .get(0),
                            budget))
                    .filter(improves)
                    .or(() -> round.smallest);
        }
        round.lastStep = Math.min(round.lastStep, budget.steps() + MAX_STEPS_TO_IMPROVE);
        round.cutShort |= budget.steps() > round.lastStep;
        return budget.steps() > round.lastStep;
    }
}
