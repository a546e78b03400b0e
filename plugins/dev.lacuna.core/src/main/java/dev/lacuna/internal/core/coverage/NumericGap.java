package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Words the stuck calls of a cell in which only numbers decide. A few single points become patterns, as in {@code tax(1000)};
 * anything else gets the simplified condition as its guard.
 */
final class NumericGap {
    private static final int MAX_POINTS = 4;
    private static final long STEPS_FOR_POINTS = 400_000;

    private final Numbers numbers;
    private final Budget budget;

    NumericGap(Numbers numbers, Budget budget) {
        this.numbers = numbers;
        this.budget = budget;
    }

    /** The cases of the pattern in which the arithmetic formula holds. It must hold in some. */
    List<MissingCase> cases(Application pattern, Formula stuck) {
        Formula guard = numbers.arithmetic()
                .eliminate(
                        Terms.variables(pattern).stream()
                                .filter(numbers::isExpression)
                                .toList(),
                        stuck,
                        Optional.empty(),
                        budget);
        List<Variable> variables = Terms.variables(pattern).stream()
                .filter(Formulas.freeVariables(guard)::contains)
                .toList();
        return fewPoints(variables, guard, MAX_POINTS)
                .map(points -> points.stream()
                        .map(point -> new MissingCase((Application) Terms.substitute(pattern, point), Formula.TRUE))
                        .toList())
                .or(() -> forced(variables, guard)
                        .map(bindings -> cases(
                                (Application) Terms.substitute(pattern, bindings),
                                Formulas.substitute(guard, bindings))))
                .orElse(List.of(new MissingCase(pattern, guard)));
    }

    private Optional<List<Map<Variable, Term>>> fewPoints(List<Variable> variables, Formula guard, int most) {
        return budget.attempt(STEPS_FOR_POINTS, part -> numbers.solutions(variables, guard, most + 1, part))
                .filter(points -> points.size() <= most);
    }

    /** A variable that the guard makes equal to another, or to a number, belongs in the pattern. */
    private Optional<Map<Variable, Term>> forced(List<Variable> variables, Formula guard) {
        for (Formula conjunct : Formulas.conjuncts(guard)) {
            if (conjunct instanceof Formula.Equation equation
                    && equation.left() instanceof Variable variable
                    && equation.right().size() == 1) {
                return Optional.of(Map.of(variable, equation.right()));
            }
        }
        return variables.stream()
                .flatMap(variable -> fewPoints(List.of(variable), guard, 1).stream())
                .map(only -> only.get(0))
                .findFirst();
    }
}
