package dev.lacuna.internal.core.sat;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Boolean gates over a SAT solver. A wire is a literal, so its negation is its opposite number. */
public final class Circuit {
    public static final int TRUE = 1;
    public static final int FALSE = -1;

    private static final int STEPS_PER_GATE = 10;

    private final Budget budget;
    private final Map<List<Integer>, Integer> gates = new HashMap<>();
    private final List<int[]> clauses = new ArrayList<>();
    private int wires = TRUE;

    public Circuit(Budget budget) {
        this.budget = budget;
        require(TRUE);
    }

    public int input() {
        return ++wires;
    }

    public int and(int left, int right) {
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

    public int or(int left, int right) {
        return -and(-left, -right);
    }

    public int implies(int premise, int conclusion) {
        return or(-premise, conclusion);
    }

    public int xor(int left, int right) {
        return and(or(left, right), -and(left, right));
    }

    /** At least one of the wires must be on. */
    public void require(int... some) {
        clauses.add(some);
    }

    /** Which wires are on in a solution, if there is one. It gives up after so many conflicts. */
    public Optional<IntPredicate> solve(int conflicts) {
        ISolver solver = SolverFactory.newMiniSATHeap();
        solver.newVar(wires);
        solver.setTimeoutOnConflicts(conflicts);
        solver.setSearchListener(new Meter(budget));
        try {
            for (int[] clause : clauses) {
                budget.tick();
                solver.addClause(new VecInt(clause));
            }
            return solver.isSatisfiable()
                    ? Optional.of(wire -> solver.model(Math.abs(wire)) == (wire > 0))
                    : Optional.empty();
        } catch (ContradictionException unsatisfiable) {
            return Optional.empty();
        } catch (TimeoutException unsolved) {
            throw GaveUp.because("the SAT solver did not finish");
        }
    }
}
