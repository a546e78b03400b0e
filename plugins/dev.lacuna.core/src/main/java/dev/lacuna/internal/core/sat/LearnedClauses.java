package dev.lacuna.internal.core.sat;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Notes what the SAT solver learns. Each such clause follows by unit propagation, so together they are a proof. */
public final class LearnedClauses extends Meter {
    private static final long serialVersionUID = 1L;

    private final transient List<List<Integer>> learned = new ArrayList<>();

    private LearnedClauses(Budget budget) {
        super(budget);
    }

    /** Nothing if the clauses have a solution. */
    public static Optional<List<List<Integer>>> refuting(List<int[]> clauses, Budget budget) {
        LearnedClauses listener = new LearnedClauses(budget);
        ISolver solver = SolverFactory.newMiniSATHeap();
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.setSearchListener(listener);
        try {
            for (int[] clause : clauses) {
                budget.tick();
                solver.addClause(new VecInt(clause.clone()));
            }
            return solver.isSatisfiable() ? Optional.empty() : Optional.of(listener.learned);
        } catch (ContradictionException atOnce) {
            return Optional.of(listener.learned);
        } catch (TimeoutException unsolved) {
            throw GaveUp.because("the SAT solver did not finish");
        }
    }

    @Override
    public void learn(IConstr clause) {
        learned.add(IntStream.range(0, clause.size())
                .mapToObj(i -> LiteralsUtils.toDimacs(clause.get(i)))
                .toList());
    }

    @Override
    public void learnUnit(int literal) {
        learned.add(List.of(literal));
    }
}
