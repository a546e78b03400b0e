package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.List;

/**
 * {@code check reducible t}: inductive reducibility. The term is reducible in every ground instance just if no instance
 * is a normal form, and that is a question to the automaton of normal forms (Comon 1988, section 5.2). Stuck calls are
 * normal forms too, so an operation with a gap can make the answer {@code no}.
 */
public final class Reducibility {
    private Reducibility() {}

    /** The witness is a smallest irreducible instance. */
    public static Verdict<Term> check(Analysis analysis, Term term, Budget budget) {
        Theory theory = analysis.theory();
        Terms.subterms(term).forEach(theory.system()::requireRunnable);
        Goal goal = new Goal(List.of(term), translation -> Formula.TRUE, instance -> true);
        return theory.smallest(goal, analysis.normalForms(budget), Calls.UNKNOWN, budget)
                .map(instance -> Verdict.refuted(instance.get(0)))
                .orElse(Verdict.proved());
    }
}
