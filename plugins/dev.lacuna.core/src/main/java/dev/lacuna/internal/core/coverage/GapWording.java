package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.disunify.Description;
import dev.lacuna.internal.core.disunify.Presentation;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.disunify.Solver;
import dev.lacuna.internal.core.logic.Alignment;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words the stuck calls of a cell as missing cases. The negation of the guards that reach into the cell is always
 * right. Where the guards can be solved, and the solutions make at most a few patterns, those read better:
 * {@code f(s(_))} rather than {@code f(x) if x != 0}.
 */
final class GapWording {
    private static final int MAX_PATTERNS = 4;
    private static final int MAX_FORMS = 12;
    private static final int MAX_GROWTH = 6;
    private static final long MAX_STEPS = 60_000;
    private static final long MAX_STEPS_FOR_NUMBERS = 4_500_000;

    private final Theory theory;
    private final Calls calls;
    private final Budget whole;

    GapWording(Theory theory, Calls calls, Budget budget) {
        this.theory = theory;
        this.calls = calls;
        this.whole = budget;
    }

    /** The cases of a cell in which the witness is the smallest stuck call. */
    List<Gap> of(Cells.Cell cell, Application witness) {
        Application pattern = cell.pattern();
        Formula guard = Formulas.and(cell.rules().stream()
                .map(rule -> {
                    whole.tick();
                    return Formulas.negated(Alignment.condition(rule, pattern, theory));
                })
                .toList());
        if (guard.equals(Formula.TRUE)) {
            return List.of(gap(pattern, guard, witness));
        }
        return whole.search(MAX_STEPS_FOR_NUMBERS, budget -> numeric(cell, guard, witness, budget))
                .or(() -> whole.search(MAX_STEPS, budget -> solved(cell, budget)))
                .orElseGet(() -> whole.attempt(MAX_STEPS, budget -> tidied(pattern, guard, budget))
                        .map(missing -> List.of(gap(missing.left(), missing.guard(), witness)))
                        .orElse(List.of(gap(pattern, guard, witness))));
    }

    /** Elimination can multiply a guard with large divisors, which then reads better as it was written. */
    private Optional<List<Gap>> numeric(Cells.Cell cell, Formula written, Application witness, Budget budget) {
        Application pattern = cell.pattern();
        boolean allAreValues = pattern.arguments().stream().allMatch(theory::isInert);
        return Optional.of(cell)
                .filter(any -> allAreValues)
                .flatMap(any -> theory.asArithmetic(
                        Terms.variables(pattern),
                        translation -> translation.noneApplies(cell.rules(), pattern),
                        budget))
                .map(stuck -> new NumericGap(theory.system().numbers(), budget).cases(pattern, stuck))
                .filter(cases -> Formulas.terms(cases.get(0).guard()).size()
                        <= MAX_GROWTH * Formulas.terms(written).size())
                .map(cases -> cases.stream()
                        .map(each -> gap(each.left(), each.guard(), witness))
                        .toList());
    }

    /** Two variables that the guard makes equal become one. */
    private MissingCase tidied(Application pattern, Formula guard, Budget budget) {
        Set<Variable> own = Terms.variables(pattern);
        for (Formula part : Formulas.subformulas(guard)) {
            if (part instanceof Formula.Equation equation
                    && equation.right() instanceof Variable second
                    && equation.left() instanceof Variable first
                    && !first.equals(second)
                    && first.sort().equals(second.sort())
                    && own.containsAll(List.of(first, second))
                    && theory.isImpossible(
                            pattern.arguments(),
                            translation -> translation.implied(Formulas.and(List.of(guard, Formulas.not(equation)))),
                            calls,
                            budget)) {
                return tidied(
                        (Application) Terms.substitute(pattern, Map.of(second, first)),
                        Formulas.substitute(guard, Map.of(second, first)),
                        budget);
            }
        }
        return new MissingCase(pattern, simplified(pattern, guard, budget));
    }

    /** Drops each conjunct that the others imply, and each of their disjuncts that they rule out. */
    private Formula simplified(Application pattern, Formula guard, Budget budget) {
        List<Formula> conjuncts = new ArrayList<>(Formulas.conjuncts(guard));
        for (int i = conjuncts.size() - 1; i >= 0; i--) {
            Formula conjunct = conjuncts.remove(i);
            Predicate<Formula> possible = more -> !theory.isImpossible(
                    pattern.arguments(),
                    translation -> translation.implied(Formulas.and(List.of(Formulas.and(conjuncts), more))),
                    calls,
                    budget);
            if (possible.test(Formulas.not(conjunct))) {
                conjuncts.add(
                        i,
                        conjunct instanceof Formula.Or or
                                ? Formulas.or(
                                        or.operands().stream().filter(possible).toList())
                                : conjunct);
            }
        }
        return Formulas.and(conjuncts);
    }

    private Optional<List<Gap>> solved(Cells.Cell cell, Budget budget) {
        Application pattern = cell.pattern();
        Theory.Translated stuck = theory.translate(
                translation -> translation.noneApplies(cell.rules(), pattern), theory.values(), Calls.UNKNOWN, budget);
        List<Variable> variables = List.copyOf(Terms.variables(pattern));
        Solver solver = new Solver(stuck.language(), budget);
        List<SolvedForm> forms = new ArrayList<>();
        boolean unusable = stuck.doubt().isPresent()
                || solver.store()
                        .areValues(
                                pattern.arguments(),
                                () -> solver.assume(
                                        stuck.formula(),
                                        () -> solver.project(
                                                variables, form -> forms.add(form) && forms.size() > MAX_FORMS)));
        if (unusable || !solver.store().isExact() || !stuck.language().equals(theory.values())) {
            return Optional.empty();
        }
        return new Presentation(theory.values(), variables, pattern.arguments(), budget)
                .partition(forms, MAX_PATTERNS)
                .filter(this::readsWell)
                .flatMap(descriptions -> gaps(pattern, variables, descriptions, budget));
    }

    /** A guard compares normal forms, so a term in it that some rule could rewrite would change its meaning. */
    private boolean readsWell(List<Description> descriptions) {
        List<Formula> conditions = descriptions.stream()
                .flatMap(description -> description.conditions().stream())
                .toList();
        return descriptions.stream()
                        .flatMap(description -> description.terms().stream())
                        .allMatch(term -> term.isGround() || !Modulo.isLoose(term))
                && descriptions.size() <= (conditions.isEmpty() ? MAX_PATTERNS : 1)
                && Formulas.terms(Formulas.and(conditions)).stream().allMatch(theory::meansItself);
    }

    private Optional<List<Gap>> gaps(
            Application pattern, List<Variable> variables, List<Description> descriptions, Budget budget) {
        List<Gap> gaps = new ArrayList<>();
        for (Description description : descriptions) {
            Application left = (Application) Terms.substitute(pattern, Terms.zip(variables, description.terms()));
            if (!IntStream.range(0, variables.size())
                    .allMatch(i -> theory.signature()
                            .order()
                            .isBelow(
                                    description.terms().get(i).sort(),
                                    variables.get(i).sort()))) {
                return Optional.empty();
            }
            Formula guard = Formulas.and(description.conditions());
            Goal goal = new Goal(
                    left.arguments(),
                    translation -> translation.implied(guard),
                    arguments -> Replay.isStuck(left.symbol().apply(arguments), theory.rewriter(budget)));
            theory.smallest(goal, calls, budget)
                    .ifPresent(
                            arguments -> gaps.add(gap(left, guard, left.symbol().apply(arguments))));
        }
        return gaps.isEmpty() ? Optional.empty() : Optional.of(gaps);
    }

    private Gap gap(Application left, Formula guard, Application smallest) {
        List<Variable> occurrences = Terms.occurrences(left);
        Set<Variable> inGuard = Formulas.allVariables(guard);
        Set<Variable> seen = new HashSet<>();
        Set<Variable> repeated =
                occurrences.stream().filter(variable -> !seen.add(variable)).collect(Collectors.toSet());
        Stream<Variable> needed = Stream.concat(
                occurrences.stream().filter(variable -> repeated.contains(variable) || inGuard.contains(variable)),
                inGuard.stream());
        Map<Variable, Variable> names = new VariableNames(theory.signature(), List.of(), inGuard).name(needed.toList());
        return new Gap(
                new MissingCase(
                        (Application) Terms.substitute(left, names),
                        Formulas.rename(theory.system().numbers().withoutNegatedComparisons(guard), names)),
                smallest.size());
    }
}
