package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides the guards that running cannot: those with a quantifier, or with a variable that the left side lacks. */
@FunctionalInterface
public interface GuardSolver {
    /** Values for the variables, among which are all the free ones, that make the formula true, if there are any. It may give up. */
    Optional<Map<Variable, Term>> satisfy(List<Variable> variables, Formula formula, Budget budget);
}
