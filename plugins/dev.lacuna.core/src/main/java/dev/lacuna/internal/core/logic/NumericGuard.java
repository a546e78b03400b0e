package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a guard says about numbers when its variables may also be stuck calls. On a stuck call {@code n > 0} is false and so
 * {@code ~n > 0} true, and arithmetic does not apply. But a comparison that holds shows that its variables are numbers,
 * unless a rule such as {@code inf > n -> true} may have made it hold.
 */
public final class NumericGuard {
    private NumericGuard() {}

    /**
     * Arithmetic that follows from the guard, if each stuck call is taken for some number of its own.
     *
     * @param isValue tells the variables that are values in any case
     */
    public static Formula consequence(Formula guard, Predicate<Variable> isValue, Theory theory, Budget budget) {
        Reader reader = new Reader(theory.system(), theory.system().numbers(), new Connectives(theory, budget));
        Set<Variable> values =
                Formulas.freeVariables(guard).stream().filter(isValue).collect(Collectors.toSet());
        return reader.weakened(guard, true, values);
    }

    private record Reader(RewriteSystem system, Numbers numbers, Connectives connectives) {
        Set<Variable> union(Set<Variable> first, Set<Variable> second) {
            return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
        }

        Set<Variable> forced(Formula formula, boolean truth) {
            if (formula instanceof Formula.Not not) {
                return forced(not.operand(), !truth);
            } else if (formula instanceof Formula.Equation atom) {
                // Two stuck terms are equal only if they start alike.
                boolean computed = atom.left().isGround()
                        || atom.right().isGround()
                        || (atom.left() instanceof Application
                                && atom.right() instanceof Application
                                && !Terms.sameSymbol(atom.left(), atom.right()));
                boolean byArithmeticAlone =
                        Terms.symbols(Formulas.terms(atom)).stream().noneMatch(system::isRewritten);
                return truth && computed && byArithmeticAlone && numbers.isArithmetic(atom)
                        ? Formulas.freeVariables(atom)
                        : Set.of();
            } else if (!(formula instanceof Formula.And || formula instanceof Formula.Or)) {
                return Set.of();
            }
            return Formulas.operands(formula).stream()
                    .map(operand -> forced(operand, truth))
                    .reduce((first, second) -> (formula instanceof Formula.And) == truth
                            ? union(first, second)
                            : first.stream().filter(second::contains).collect(Collectors.toSet()))
                    .orElse(Set.of());
        }

        Formula weakened(Formula formula, boolean truth, Set<Variable> outer) {
            Set<Variable> known = union(outer, forced(formula, truth));
            if (formula instanceof Formula.Not not) {
                return weakened(not.operand(), !truth, known);
            } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
                List<Formula> parts = Formulas.operands(formula).stream()
                        .map(operand -> weakened(operand, truth, known))
                        .toList();
                return (formula instanceof Formula.And) == truth ? Formulas.and(parts) : Formulas.or(parts);
            }
            boolean bare = formula instanceof Formula.Equation atom
                    && atom.left().size() == 1
                    && atom.right().size() == 1;
            Formula plain = formula instanceof Formula.Equation atom && !bare
                    ? connectives
                            .truthOf(atom.left())
                            .filter(test ->
                                    atom.right().equals(numbers.arithmetic().truth(true)))
                            .orElse(formula)
                    : formula;
            if (!numbers.isArithmetic(plain) || !(bare || known.containsAll(Formulas.freeVariables(plain)))) {
                return Formula.TRUE;
            }
            return truth ? plain : Formulas.not(plain);
        }
    }
}
