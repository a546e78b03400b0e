package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Searches for a refutation of a goal, as a tableau prover does. It takes the first step that one of its tactics offers, and never
 * comes back to choose another, since no step loses anything.
 *
 * <p>To show that {@code half} is covered by {@code half(0)}, {@code half(s(0))} and {@code half(s(s(x)))}, it supposes that
 * {@code half(x)} is stuck. No rule matches, so it splits {@code x}, which the first rule looks at. In the case {@code 0} that rule
 * matches, which closes the case; in the case {@code s(y)} it splits {@code y}.
 *
 * <p>Some steps could be taken for ever: unfolding a recursive call, or splitting a variable that no rule at hand asks about. These
 * <em>guesses</em> come last, and a branch gets only a few. Where they fail, a solver may be trusted with the goal.
 */
public final class Refuter {
    private static final int MAX_GUESSES = 10;
    private static final long STEPS_FOR_GUESSES = 25_000;

    private final Attempt attempt;
    private final boolean trusting;
    private final List<Tactic> evident;
    private final List<Tactic> sure;
    private final List<Tactic> guesses;

    /**
     * Prepares a search.
     *
     * @param trusting whether a goal may be left to a solver
     * @param own the caller's tactic for the calls in a goal
     */
    public Refuter(Attempt attempt, boolean trusting, Tactic own) {
        this.attempt = attempt;
        this.trusting = trusting;
        Equalities equalities = new Equalities(attempt);
        NormalForms normalForms = new NormalForms(attempt);
        Results results = new Results(attempt);
        Tableau tableau = new Tableau(attempt);
        LinearArithmetic arithmetic = new LinearArithmetic(attempt);
        evident = List.of(
                equalities::close,
                normalForms::close,
                normalForms::emptySort,
                results::join,
                tableau::simplify,
                equalities::simplify,
                results::compute);
        sure = Stream.concat(
                        evident.stream(),
                        Stream.<Tactic>of(
                                normalForms::matchGuarded,
                                tableau::instantiate,
                                arithmetic::refute,
                                tableau::propagate,
                                own,
                                results::name,
                                tableau::branch,
                                normalForms::narrow,
                                equalities::branch,
                                normalForms::values,
                                arithmetic::order))
                .toList();
        guesses = List.of(
                normalForms::descend,
                tableau::narrow,
                normalForms::splitFinite,
                results::unfold,
                normalForms::splitCompared,
                normalForms::explore,
                tableau::guessInstance);
    }

    public Optional<Refutation> refute(Goal goal) {
        return refute(new Branch(goal));
    }

    public Optional<Refutation> refute(Branch branch) {
        return search(branch, true);
    }

    /** A refutation that needs no case analysis. */
    public Optional<Refutation> refuteAtOnce(Goal goal) {
        return atOnce(new Branch(goal));
    }

    private Optional<Refutation> atOnce(Branch branch) {
        return next(evident, branch).flatMap(move -> follow(move, this::atOnce));
    }

    private Optional<Refutation> search(Branch branch, boolean outermost) {
        Optional<Branch.Move> move = next(sure, branch);
        if (move.isPresent()) {
            return follow(move.get(), next -> search(next, outermost));
        }
        Supplier<Optional<Refutation>> guessed = () -> branch.guesses() < MAX_GUESSES
                ? next(guesses, branch.guessing()).flatMap(guess -> follow(guess, next -> search(next, false)))
                : Optional.empty();
        Solvers solvers = new Solvers(attempt, branch);
        return (outermost ? attempt.within(STEPS_FOR_GUESSES, guessed) : guessed.get())
                .or(() -> trusting
                        ? solvers.ofNumbers()
                                .or(() -> outermost ? solvers.ofTrees() : Optional.empty())
                                .map(Refuter::trust)
                        : Optional.empty());
    }

    private static Refutation trust(Procedure procedure) {
        return new Refutation(new Step.Trust(procedure), List.of());
    }

    private Optional<Branch.Move> next(List<Tactic> tactics, Branch branch) {
        attempt.spend(1L + branch.formulas().size());
        return Branch.first(tactics, tactic -> tactic.next(branch));
    }

    /** The move with a refutation of each of its branches. */
    public static Optional<Refutation> follow(Branch.Move move, Function<Branch, Optional<Refutation>> rest) {
        List<Refutation> refutations = new ArrayList<>();
        for (Branch next : move.branches()) {
            Optional<Refutation> refutation = rest.apply(next);
            if (refutation.isEmpty()) {
                return refutation;
            }
            refutations.add(refutation.get());
        }
        return Optional.of(new Refutation(move.step(), refutations));
    }
}
