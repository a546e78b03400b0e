package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code check valid φ}: no values satisfy the negation. */
public final class Validity {
    private Validity() {}

    /** The witness assigns the smallest falsifying values to the free variables and those of a leading {@code forall}. */
    public static Verdict<Map<Variable, Term>> check(Analysis analysis, Formula formula, Budget budget) {
        Set<Variable> variables = Formulas.freeVariables(formula);
        Formula body = formula;
        while (body instanceof Formula.ForAll all) {
            variables.addAll(all.variables());
            body = all.body();
        }
        return analysis.theory()
                .satisfy(List.copyOf(variables), Formulas.not(body), analysis.calls(budget), budget)
                .map(Verdict::refuted)
                .orElse(Verdict.proved());
    }
}
