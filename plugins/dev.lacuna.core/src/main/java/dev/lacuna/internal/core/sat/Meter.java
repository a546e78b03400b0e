package dev.lacuna.internal.core.sat;

import dev.lacuna.internal.core.budget.Budget;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;

/** Charges the solver's work to the budget, which is also how it is cancelled. */
class Meter extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_PER_CONFLICT = 200;

    private final transient Budget budget;

    Meter(Budget budget) {
        this.budget = budget;
    }

    @Override
    public void conflictFound(IConstr conflict, int level, int trailLevel) {
        budget.spend(STEPS_PER_CONFLICT);
    }
}
