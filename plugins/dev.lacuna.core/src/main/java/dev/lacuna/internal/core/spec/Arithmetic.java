package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Computes with numbers and decides formulas about them, for one signature and one thread.
 *
 * <p>The formulas are first-order, over variables of the numeric sorts. An atom is an equation between two terms of
 * variables, literals and built-in operations, or says that a built-in comparison of two such terms is {@code true}. Each method
 * may give up.
 */
public interface Arithmetic {
    /** The literal for a whole number. */
    Numeral whole(Sort sort, int value);

    /** The result of a built-in operation on literals. */
    Term compute(Application call, Budget budget);

    /** The result of a comparison. */
    Term truth(boolean value);

    /** The term {@code left operator right}. */
    Application apply(BuiltIn operator, Term left, Term right);

    /** Whether some values of the free variables make the formula true, by the method of that name or else the default. */
    boolean isSatisfiable(Formula formula, Optional<String> method, Budget budget);

    /** The simplest such values for these variables, the first one first. Other free variables may have any value. */
    Optional<Map<Variable, Term>> simplestSolution(List<Variable> variables, Formula formula, Budget budget);

    /** A short equivalent formula without quantifiers, which is {@link Formula#FALSE} if there is no solution. */
    Formula eliminate(List<Variable> order, Formula formula, Optional<String> method, Budget budget);

    /** If the method certifies that the formula has no solution: multiples of its atoms, and last their sum, which is false. */
    List<Formula> refutation(Formula formula, String method, Budget budget);
}
