package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.model.Term;

/** {@code eval}. */
public final class Evaluation {
    private static final long FIRST_TRY_STEPS = 400_000;

    private Evaluation() {}

    /**
     * The normal form. Arguments go first, which is fast; but {@code if(true, a, loop)} has a normal form that only
     * rewriting from the outside finds, so that gets a turn before the rest of the budget is spent.
     */
    public static Term normalForm(Theory theory, Term term, Budget budget) {
        return budget.attempt(FIRST_TRY_STEPS, part -> theory.rewriter(part).normalForm(term))
                .or(() -> budget.attempt(
                        FIRST_TRY_STEPS, part -> theory.rewriter(part).outermostNormalForm(term)))
                .orElseGet(() -> theory.rewriter(budget).normalForm(term));
    }
}
