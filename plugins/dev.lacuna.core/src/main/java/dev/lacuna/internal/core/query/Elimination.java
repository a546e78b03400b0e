package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Optional;

/** A formula of a query that is about numbers alone, and so is a question for the arithmetic. */
public final class Elimination {
    private final Arithmetic arithmetic;
    private final List<Variable> free;
    private final Formula formula;
    private final Optional<String> method;
    private final Budget budget;

    private Elimination(
            Arithmetic arithmetic, List<Variable> free, Formula formula, Optional<String> method, Budget budget) {
        this.arithmetic = arithmetic;
        this.free = free;
        this.formula = formula;
        this.method = method;
        this.budget = budget;
    }

    /** Nothing if the formula needs more than arithmetic, even with its operations' rules spelled out. Then it gives up if a method is asked for. */
    public static Optional<Elimination> of(Theory theory, Formula formula, Optional<String> method, Budget budget) {
        Numbers numbers = theory.system().numbers();
        List<Variable> free = List.copyOf(Formulas.freeVariables(formula));
        Optional<Formula> plain = numbers.isArithmetic(formula)
                ? Optional.of(formula)
                : theory.asArithmetic(free, translation -> translation.implied(formula), budget);
        if (plain.isEmpty() && method.isPresent()) {
            throw GaveUp.because("`" + method.get()
                    + "` cannot be used here: the methods are for polynomial formulas over Real; leave the method out");
        }
        return plain.filter(any -> free.stream().allMatch(numbers::isExpression))
                .map(found -> new Elimination(numbers.arithmetic(), free, found, method, budget));
    }

    public boolean isSatisfiable() {
        return arithmetic.isSatisfiable(formula, method, budget);
    }

    /** An equivalent formula without quantifiers, which is {@code false} if there is no solution. */
    public Formula answer() {
        return arithmetic.eliminate(free, formula, method, budget);
    }

    /** See {@link Arithmetic#refutation}. */
    public List<Formula> refutation() {
        return method.map(name -> arithmetic.refutation(formula, name, budget)).orElse(List.of());
    }
}
