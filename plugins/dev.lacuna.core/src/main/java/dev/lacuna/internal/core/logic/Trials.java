package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.core.values.OrderedProducts;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs the rules on the solutions of some solved forms, smallest first, until one is confirmed. */
final class Trials {
    /** With infinitely many candidates the question is undecidable, and users should not wait out the whole budget for each such operation. */
    private static final int MAX_TRIALS = 800;

    private static final long MAX_STEPS = 150_000;
    private static final int MAX_FAILED_RUNS = 3;
    private static final int ATOMS_PER_SORT = 3;
    private static final int NUMBERS_PER_FORM = 8;

    private final Goal goal;
    private final Theory theory;
    private final Budget budget;
    private final List<String> failedRuns = new ArrayList<>();

    private record Candidate(List<Term> tuple, boolean allowed) {}

    Trials(Theory theory, Goal goal, Budget budget) {
        this.goal = goal;
        this.theory = theory;
        this.budget = budget;
    }

    boolean confirms(List<Term> tuple) {
        try {
            return tuple.stream().noneMatch(theory.rewriter(budget)::isReducible)
                    && goal.confirmed().test(tuple);
        } catch (GaveUp gaveUp) {
            failedRuns.add(gaveUp.reason());
            if (gaveUp.isOutOfBudget() || failedRuns.size() == MAX_FAILED_RUNS) {
                throw gaveUp;
            }
            return false;
        }
    }

    /**
     * The first confirmed tuple, or nothing if there are finitely many and all were run. Otherwise it gives up.
     *
     * @param exhaustive whether every answer is in one of the forms
     * @param doubt why the forms hold more than the answers
     */
    Optional<List<Term>> first(List<SolvedForm> forms, boolean exhaustive, Optional<String> doubt) {
        OrderedProducts<Candidate> candidates =
                new OrderedProducts<>(Comparator.comparing(Candidate::tuple, SolvedForm.SMALLEST_FIRST));
        Enumeration enumeration = new Enumeration(ATOMS_PER_SORT, budget);
        List<SolvedForm> plain = new ArrayList<>();
        boolean allListed = exhaustive;
        for (SolvedForm whole : forms) {
            List<SolvedForm> parts =
                    whole.withSimplestNumbers(NUMBERS_PER_FORM, theory.system().numbers(), budget);
            allListed &= parts.size() < NUMBERS_PER_FORM;
            plain.addAll(parts);
        }
        for (SolvedForm form : plain) {
            candidates.add(
                    enumeration.sources(List.copyOf(form.domains().values())),
                    List.copyOf(form.leastAssignment().values()),
                    parts -> candidate(form, parts));
        }
        Set<List<Term>> tried = new HashSet<>();
        Optional<Candidate> next = candidates.next();
        Census census = new Census();
        boolean decidable = allListed
                && plain.stream()
                        .flatMap(form -> form.domains().values().stream())
                        .allMatch(domain -> census.count(domain) < Census.INFINITE);
        long lastStep = budget.steps() + MAX_STEPS;
        for (int count = 0;
                next.isPresent() && (decidable || (count < MAX_TRIALS && budget.steps() < lastStep));
                count++, next = candidates.next()) {
            budget.step();
            if (next.get().allowed()
                    && tried.add(next.get().tuple())
                    && confirms(next.get().tuple())) {
                return Optional.of(next.get().tuple());
            }
        }
        if (!failedRuns.isEmpty()) {
            throw GaveUp.because(failedRuns.get(0));
        } else if (!decidable) {
            throw doubt.map(reason -> GaveUp.because(
                            reason + "; running the " + tried.size() + " smallest candidates did not settle it"))
                    .orElseGet(Replay::failed);
        }
        return Optional.empty();
    }

    private static Candidate candidate(SolvedForm form, List<Term> parts) {
        Map<Variable, Term> assignment = new HashMap<>();
        form.domains().keySet().forEach(variable -> assignment.put(variable, parts.get(assignment.size())));
        return new Candidate(
                Terms.substitute(form.terms(), assignment).stream()
                        .map(Modulo::sorted)
                        .toList(),
                form.disequations().stream().allMatch(disequation -> disequation.holds(assignment)));
    }
}
