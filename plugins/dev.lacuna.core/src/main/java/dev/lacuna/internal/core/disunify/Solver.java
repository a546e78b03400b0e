package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Disunification: solves any first-order formula in which {@code =} is the syntactic equality of trees and variables
 * range over the language of an automaton (Comon 1988, chapter 3, with the sorts of section 4.4).
 *
 * <p>The thesis rewrites a whole formula to a disjunction of solved forms. Here the disjunction is never built: a
 * backtracking search adds one atom at a time to a {@link Store}, so an unsatisfiable branch dies early and a caller
 * that needs one solution pays for one. An existential quantifier makes new variables. For a universal one, the solved
 * forms of the opposite are projected on the outer variables ({@link Projection}) and then excluded one by one
 * ({@link Complement}). Each step keeps the set of solutions, so the method is a decision procedure (section 3.7).
 *
 * <p>A part that is pure arithmetic is not taken apart. It goes into the store as a constraint, quantifiers and all.
 */
public final class Solver {
    private final Automaton values;
    private final Budget budget;
    private final Store store;
    private final Predicate<Formula> isArithmetic;
    private final Projection projection;
    private final Complement complement;
    private final FreshVariables fresh = new FreshVariables("bound");

    public Solver(Automaton values, Budget budget) {
        this.budget = budget;
        this.store = new Store(values, budget);
        this.isArithmetic =
                values.alphabet().isOfValues() ? values.alphabet().system().numbers()::isArithmetic : formula -> false;
        this.projection = new Projection(
                store,
                new Separation(store, values, budget),
                values.alphabet().system().axioms().arePresent(),
                budget);
        this.values = values;
        this.complement = new Complement(store);
    }

    public Store store() {
        return store;
    }

    /** Whether some values of the free variables make the formula true. */
    public boolean isSatisfiable(Formula formula) {
        return assume(formula, projection::isSatisfiable);
    }

    /** Adds the formula to the store, in the manner of the store's own operations. */
    public boolean assume(Formula formula, BooleanSupplier then) {
        return store.areValues(List.copyOf(Formulas.freeVariables(formula)), () -> solve(formula, true, then));
    }

    /** Reports the store's solutions for these terms as solved forms, until {@code found} returns true. */
    public boolean project(List<? extends Term> terms, Predicate<SolvedForm> found) {
        return projection.onto(terms, found);
    }

    /** Adds to the store that the tuple is in the form. */
    public boolean assume(List<? extends Term> tuple, SolvedForm form, BooleanSupplier then) {
        return complement.inside(tuple, form, then);
    }

    /** Whether, in the present store, each value of the tuple that is in the form is in one of the others too. */
    public boolean isCovered(List<? extends Term> tuple, SolvedForm form, List<SolvedForm> others) {
        return !complement.inside(tuple, form, () -> complement.outside(tuple, others, projection::isSatisfiable));
    }

    private boolean solve(Formula formula, boolean truth, BooleanSupplier then) {
        budget.step();
        if (formula instanceof Formula.Truth constant) {
            return constant.value() == truth && then.getAsBoolean();
        } else if (isArithmetic.test(formula)) {
            return store.constrain(truth ? formula : Formulas.not(formula), then);
        } else if (formula instanceof Formula.Equation equation) {
            return truth
                    ? store.equal(equation.left(), equation.right(), then)
                    : store.differ(List.of(equation.left()), List.of(equation.right()), then);
        } else if (formula instanceof Formula.Matches test) {
            Domain instances = values.instancesOf(test.pattern(), budget);
            return store.restrict(test.term(), truth ? instances : instances.complement(), then);
        } else if (formula instanceof Formula.Not not) {
            return solve(not.operand(), !truth, then);
        } else if (formula instanceof Formula.Implies implies) {
            return some(List.of(Formulas.not(implies.premise()), implies.conclusion()), truth, truth, then);
        } else if (formula instanceof Formula.Iff iff) {
            return solve(iff.left(), true, () -> solve(iff.right(), truth, then))
                    || solve(iff.left(), false, () -> solve(iff.right(), !truth, then));
        } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
            return some(arithmeticJoined(formula), truth, (formula instanceof Formula.Or) == truth, then);
        }
        return (formula instanceof Formula.Exists) == truth
                ? witness(formula, truth, then)
                : noWitness(formula, !truth, then);
    }

    /** The operands, with all that are arithmetic as one, and that one last: a clash of constructors is cheaper to find. */
    private List<Formula> arithmeticJoined(Formula junction) {
        Map<Boolean, List<Formula>> parts =
                Formulas.operands(junction).stream().collect(Collectors.partitioningBy(isArithmetic));
        List<Formula> arithmetic = parts.getOrDefault(true, List.of());
        return arithmetic.isEmpty()
                ? Formulas.operands(junction)
                : Stream.concat(
                                parts.getOrDefault(false, List.of()).stream(),
                                Stream.of(
                                        junction instanceof Formula.And
                                                ? Formulas.and(arithmetic)
                                                : Formulas.or(arithmetic)))
                        .toList();
    }

    /** Gives that truth value to one of the operands if {@code oneSuffices}, else to all. */
    private boolean some(List<Formula> operands, boolean truth, boolean oneSuffices, BooleanSupplier then) {
        if (!oneSuffices) {
            return Store.inTurn(operands.size(), (i, next) -> solve(operands.get(i), truth, next), then);
        }
        // Later branches assume that an earlier operand failed, so that no solution is visited twice. For a
        // quantified operand, that would cost more than it saves.
        Store.Link branch = (i, next) -> solve(operands.get(i), truth, then)
                || (i + 1 < operands.size()
                        && (Formulas.isQuantifierFree(operands.get(i))
                                ? solve(operands.get(i), !truth, next)
                                : next.getAsBoolean()));
        return Store.inTurn(operands.size(), branch, () -> false);
    }

    /** Finds values of the bound variables for which the body has that truth value. */
    private boolean witness(Formula quantified, boolean truth, BooleanSupplier then) {
        Map<Variable, Variable> renaming = fresh.renaming(Formulas.bound(quantified));
        Formula body = Formulas.substitute(Formulas.operands(quantified).get(0), renaming);
        return store.areValues(List.copyOf(renaming.values()), () -> solve(body, truth, then));
    }

    private boolean noWitness(Formula quantified, boolean truth, BooleanSupplier then) {
        List<Variable> outer =
                List.copyOf(Terms.variables(store.resolve(List.copyOf(Formulas.freeVariables(quantified)))));
        Set<SolvedForm> witnessed = new LinkedHashSet<>();
        Predicate<SolvedForm> collect = form -> witnessed.add(form) && outer.isEmpty();
        try {
            store.negated(() -> witness(quantified, truth, () -> projection.onto(outer, collect)));
        } catch (GaveUp gaveUp) {
            if (gaveUp.isOutOfBudget() || !values.alphabet().system().axioms().arePresent()) {
                throw gaveUp;
            }
            // The forms found until then are right, and excluding fewer leaves more solutions.
            store.approximate();
        }
        return complement.outside(outer, List.copyOf(witnessed), then);
    }
}
