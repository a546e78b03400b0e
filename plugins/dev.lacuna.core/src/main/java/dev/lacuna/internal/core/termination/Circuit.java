package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Boolean gates over a SAT solver. A wire is a literal, so its negation is its opposite number. */
final class Circuit {
    static final int TRUE = 1;
    static final int FALSE = -1;

    private static final int MAX_CONFLICTS = 1_200;
    private static final int STEPS_PER_GATE = 10;
    private static final int STEPS_PER_CONFLICT = 200;

    private final Budget budget;
    private final Map<List<Integer>, Integer> gates = new HashMap<>();
    private final List<int[]> clauses = new ArrayList<>();
    private int wires = TRUE;

    Circuit(Budget budget) {
        this.budget = budget;
        require(TRUE);
    }

    int input() {
        return ++wires;
    }

    int and(int left, int right) {
        if (left == FALSE || right == FALSE || left == -right) {
            return FALSE;
        } else if (left == TRUE || right == TRUE || left == right) {
            return left == TRUE ? right : left;
        }
        return gates.computeIfAbsent(List.of(Math.min(left, right), Math.max(left, right)), key -> {
            budget.spend(STEPS_PER_GATE);
            int output = input();
            require(-output, left);
            require(-output, right);
            require(output, -left, -right);
            return output;
        });
    }

    int or(int left, int right) {
        return -and(-left, -right);
    }

    int implies(int premise, int conclusion) {
        return or(-premise, conclusion);
    }

    int xor(int left, int right) {
        return and(or(left, right), -and(left, right));
    }

    /** At least one of the wires must be on. */
    void require(int... some) {
        clauses.add(some);
    }

    /** Which wires are on in a solution, if one is found in a bounded search. */
    Optional<IntPredicate> solve() {
        ISolver solver = SolverFactory.newDefault();
        solver.newVar(wires);
        solver.setTimeoutOnConflicts(MAX_CONFLICTS);
        solver.setSearchListener(new Meter(budget));
        try {
            for (int[] clause : clauses) {
                solver.addClause(new VecInt(clause));
            }
            return solver.isSatisfiable()
                    ? Optional.of(wire -> solver.model(Math.abs(wire)) == (wire > 0))
                    : Optional.empty();
        } catch (ContradictionException | TimeoutException unsolved) {
            return Optional.empty();
        }
    }

    /** Charges the solver's work to the budget, which is also how it is cancelled. */
    private static final class Meter extends SearchListenerAdapter<ISolverService> {
        private static final long serialVersionUID = 1L;

        private final transient Budget budget;

        Meter(Budget budget) {
            this.budget = budget;
        }

        @Override
        public void conflictFound(IConstr conflict, int level, int trailLevel) {
            budget.spend(STEPS_PER_CONFLICT);
        }
    }
}
