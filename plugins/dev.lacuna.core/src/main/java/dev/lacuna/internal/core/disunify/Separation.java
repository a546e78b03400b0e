package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Production;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Parts the arithmetic of a store from its trees, so that each can be decided alone. The two meet only in disequations that
 * mention a constrained variable. Such a one is split by cases until the part about numbers can join the constraints:
 * {@code l != n :: nil} holds if {@code l} is no {@code ::}, and otherwise it is {@code m :: k} with {@code m != n} or {@code k != nil}.
 */
final class Separation {
    private final Store store;
    private final Automaton values;
    private final Numbers numbers;
    private final Budget budget;
    private final FreshVariables fresh = new FreshVariables("number");

    Separation(Store store, Automaton values, Budget budget) {
        this.store = store;
        this.values = values;
        this.numbers = values.alphabet().system().numbers();
        this.budget = budget;
    }

    /** Goes on in each case whose arithmetic has a solution, with all that the store says about the constrained variables. */
    boolean apart(Predicate<Formula> then) {
        Formula constraint = store.constraint();
        if (constraint.equals(Formula.TRUE)) {
            return then.test(constraint);
        }
        budget.requireLeft();
        Set<Variable> constrained = Formulas.freeVariables(constraint);
        for (Disequation disequation : store.disequations()) {
            for (int i = 0; i < disequation.variables().size(); i++) {
                if (disequation.isSolved()
                        && !Collections.disjoint(
                                constrained,
                                Terms.variables(List.of(
                                        disequation.variables().get(i),
                                        disequation.terms().get(i))))) {
                    int index = i;
                    return store.with(
                            store.disequations().stream()
                                    .filter(other -> !other.equals(disequation))
                                    .toList(),
                            () -> split(disequation, index, () -> apart(then)));
                }
            }
        }
        if (!store.disequations().stream().allMatch(Disequation::isSolved)) {
            store.approximate();
        }
        Formula whole = Formulas.and(
                Stream.concat(Stream.of(constraint), constrained.stream().map(this::membership))
                        .toList());
        return numbers.isSatisfiable(whole, budget) && then.test(whole);
    }

    private boolean split(Disequation disequation, int index, BooleanSupplier then) {
        Variable variable = (Variable) disequation.variables().get(index);
        Term term = disequation.terms().get(index);
        BooleanSupplier again = () -> store.differ(disequation.variables(), disequation.terms(), then);
        Formula same = new Formula.Equation(variable, term);
        if (term instanceof Application application) {
            Domain domain = store.domain(variable);
            return store.within(variable, domain.minus(domain.headedBy(application.symbol())), then)
                    || store.explode(variable, application.symbol(), again);
        } else if (numbers.isArithmetic(same)) {
            List<Term> variables = new ArrayList<>(disequation.variables());
            List<Term> terms = new ArrayList<>(disequation.terms());
            variables.remove(index);
            terms.remove(index);
            return store.constrain(Formulas.not(same), then)
                    || (!terms.isEmpty() && store.constrain(same, () -> store.differ(variables, terms, then)));
        }
        // One side is a variable of a larger sort, which may or may not be a number.
        Variable wide = numbers.isExpression(variable) ? (Variable) term : variable;
        Sort sort = (wide.equals(variable) ? term : variable).sort();
        return store.within(wide, store.domain(wide).minus(values.valuesOf(sort, budget)), then)
                || store.equal(wide, fresh.next(sort), again);
    }

    /** Rules between constructors can set some numbers apart, and so narrow a domain. */
    private Formula membership(Variable variable) {
        return Formulas.or(store.domain(variable).productions().stream()
                .map(production -> production.shape() instanceof Production.OtherAtoms others
                        ? Formulas.and(others.excepted().stream()
                                .sorted(Terms.SMALLEST_FIRST)
                                .map(atom -> Formulas.not(new Formula.Equation(variable, atom)))
                                .toList())
                        : new Formula.Equation(variable, production.smallest()))
                .toList());
    }
}
