package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.disunify.Description;
import dev.lacuna.internal.core.disunify.Presentation;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.disunify.Solver;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Absence;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * {@code solve φ}: an equivalent disjunction of satisfiable conjunctions, with existential quantifiers only.
 *
 * <p>The solver's forms compare trees, while a user's formula compares normal forms. Over free constructors that is the
 * same. Where rules rewrite constructors, {@code exists y . x = s(y)} may say more than that {@code x} starts with
 * {@code s}; so there a wording is given only if it is proved equivalent.
 */
public final class Solving {
    private static final int MAX_PIECES = 12;
    private static final int MAX_FORMS = 400;
    private static final int MAX_GROUND_SOLUTIONS = 64;
    private static final long STEPS_TO_UNFOLD = 2_000_000;

    private final Theory theory;
    private final Absence calls;
    private final Formula formula;
    private final List<Variable> free;
    private final List<Variable> declared;
    private final Budget budget;

    /**
     * Prepares to solve a formula.
     *
     * @param declared variables whose names the answer may use for its quantifiers
     */
    public Solving(Analysis analysis, Formula formula, List<Variable> declared, Budget budget) {
        this.theory = analysis.theory();
        this.calls = new Absence(theory, analysis.calls(budget), budget);
        this.formula = formula;
        this.free = List.copyOf(Formulas.freeVariables(formula));
        this.declared = declared;
        this.budget = budget;
    }

    /** The smallest solution, or nothing if there is none. */
    public Optional<Map<Variable, Term>> smallestSolution() {
        return theory.satisfy(free, formula, calls, budget);
    }

    /** The theorem for a formula that has been found to have no solution. It gives up if there is none. */
    public Theorem unsolvable() {
        return calls.prove(
                new Claim.Valid(Formulas.not(formula)),
                Validity.subject(formula),
                part -> theory.satisfy(free, formula, Calls.UNKNOWN, part).isEmpty());
    }

    /** The solved form of a formula that has a solution. It gives up if it finds none. */
    public Formula solvedForm() {
        if (budget.attempt(
                        STEPS_TO_UNFOLD,
                        part -> theory.satisfy(free, Formulas.not(formula), calls, part)
                                .isEmpty())
                .orElse(false)) {
            return Formula.TRUE;
        }
        Theory.Translated translated = theory.translate(
                translation -> translation.implied(formula), theory.valuesFor(formula, budget), Calls.UNKNOWN, budget);
        Automaton values = translated.language();
        List<SolvedForm> forms = new ArrayList<>();
        Solver solver = new Solver(values, budget);
        if (solver.store()
                .areValues(
                        free,
                        () -> solver.assume(
                                translated.formula(),
                                () -> solver.project(free, form -> forms.add(form) && forms.size() > MAX_FORMS)))) {
            throw GaveUp.because("its solved form has more than " + MAX_FORMS + " disjuncts, which is past the budget");
        }
        if (translated.doubt().isEmpty()) {
            for (int maxPieces : List.of(MAX_PIECES, 0)) {
                Optional<Formula> answer = new Presentation(values, free, List.of(), budget)
                        .union(forms, maxPieces)
                        .flatMap(descriptions ->
                                worded(descriptions, solver.store().isExact()));
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
        }
        return byListing(forms)
                .orElseThrow(() -> GaveUp.because(translated
                        .doubt()
                        .orElse("its solutions cannot be written as equations between these constructors")));
    }

    private Optional<Formula> worded(List<Description> descriptions, boolean exact) {
        List<Formula> disjuncts =
                new ArrayList<>(descriptions.stream().map(this::disjunct).toList());
        boolean literal = exact
                && free.stream()
                        .allMatch(variable ->
                                theory.values().unenforced(variable.sort()).isEmpty())
                && Formulas.terms(Formulas.or(disjuncts)).stream().allMatch(theory::meansItself);
        if (literal) {
            return Optional.of(Formulas.or(disjuncts));
        }
        disjuncts.removeIf(disjunct -> !implies(disjunct, formula)
                || theory.satisfy(free, disjunct, calls, budget).isEmpty());
        for (int i = disjuncts.size() - 1; i >= 0; i--) {
            Formula disjunct = disjuncts.remove(i);
            if (!implies(disjunct, Formulas.or(disjuncts))) {
                disjuncts.add(i, disjunct);
            }
        }
        return Optional.of(Formulas.or(disjuncts)).filter(answer -> implies(formula, answer));
    }

    private boolean implies(Formula premise, Formula conclusion) {
        Formula gap = Formulas.and(List.of(premise, Formulas.not(conclusion)));
        return budget.attempt(
                        STEPS_TO_UNFOLD,
                        part -> theory.satisfy(free, gap, calls, part).isEmpty())
                .orElse(false);
    }

    /** A free variable lends its name to the variable that it equals; each of the others gets an equation. */
    private Formula disjunct(Description description) {
        // The description's variables may be the free ones themselves, in other roles.
        Set<Variable> own = Terms.variables(description.terms());
        Map<Variable, Variable> apart = theory.fresh().renaming(own);
        Map<Variable, Variable> names = new HashMap<>();
        List<Formula> conjuncts = new ArrayList<>();
        for (int i = 0; i < free.size(); i++) {
            Term term = Terms.substitute(description.terms().get(i), apart);
            if (!(term instanceof Variable variable
                    && theory.signature().order().isBelow(free.get(i).sort(), variable.sort())
                    && names.putIfAbsent(variable, free.get(i)) == null)) {
                conjuncts.add(
                        term instanceof Variable variable && names.containsKey(variable)
                                ? new Formula.Equation(term, free.get(i))
                                : new Formula.Equation(free.get(i), term));
            }
        }
        description.conditions().forEach(condition -> conjuncts.add(Formulas.substitute(condition, apart)));
        Formula body = Formulas.substitute(Formulas.and(conjuncts), names);
        Formula closed = Formulas.exists(
                Formulas.freeVariables(body).stream()
                        .filter(variable -> !free.contains(variable))
                        .toList(),
                body);
        List<Variable> unnamed = Formulas.allVariables(closed).stream()
                .filter(variable -> !free.contains(variable))
                .toList();
        return Formulas.rename(closed, new VariableNames(theory.signature(), declared, free).name(unnamed));
    }

    /** If the forms have only a few members, runs the formula on each. */
    private Optional<Formula> byListing(List<SolvedForm> forms) {
        Census census = new Census();
        Set<List<Term>> solutions = new TreeSet<>(SolvedForm.SMALLEST_FIRST);
        for (SolvedForm form : forms) {
            if (form.domains().values().stream().mapToDouble(census::count).reduce(1, (product, next) -> product * next)
                    > MAX_GROUND_SOLUTIONS) {
                return Optional.empty();
            }
            Samples.within(form.domains(), MAX_GROUND_SOLUTIONS, budget)
                    .forEach(sample -> solutions.add(Terms.substitute(form.terms(), sample)));
        }
        Rewriter rewriter = theory.rewriter(budget);
        return Optional.of(Formulas.or(solutions.stream()
                .filter(tuple ->
                        tuple.stream().allMatch(rewriter::isValue) && rewriter.holds(formula, Terms.zip(free, tuple)))
                .map(tuple -> Formulas.assignment(Terms.zip(free, tuple)))
                .toList()));
    }
}
