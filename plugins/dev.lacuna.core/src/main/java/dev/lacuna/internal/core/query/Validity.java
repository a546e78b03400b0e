package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Absence;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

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
        Theory theory = analysis.theory();
        Absence absence = new Absence(theory, analysis.calls(budget), budget);
        Formula denial = Formulas.not(body);
        return theory.satisfy(List.copyOf(variables), denial, absence, budget)
                .map(Verdict::refuted)
                .orElseGet(() -> Verdict.proved(absence.prove(
                        new Claim.Valid(formula),
                        subject(formula),
                        part -> theory.satisfy(List.copyOf(variables), denial, Calls.UNKNOWN, part)
                                .isEmpty())));
    }

    /** The theorem for a formula that arithmetic alone has found valid. */
    public static Theorem ofNumbers(Analysis analysis, Formula formula, Budget budget) {
        return new Absence(analysis.theory(), analysis.calls(budget), budget)
                .prove(new Claim.Valid(formula), subject(formula), part -> true);
    }

    static List<Term> subject(Formula formula) {
        return Stream.concat(Formulas.terms(formula).stream(), Formulas.allVariables(formula).stream())
                .toList();
    }
}
