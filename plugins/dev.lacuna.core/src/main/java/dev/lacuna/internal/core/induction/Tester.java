package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Runs conjectures on small values. */
final class Tester {
    private static final int VALUES_PER_SORT = 14;
    private static final int ATOMS_PER_SORT = 3;
    private static final int FEW_SAMPLES = 24;
    private static final long STEPS_PER_RUN = 2_500;
    private static final long STEPS_PER_VALUE = 400;

    private final Theory theory;
    private final Budget budget;
    private final Map<Sort, List<Term>> values = new HashMap<>();
    private final Map<Conjecture, Boolean> plausible = new HashMap<>();

    Tester(Theory theory, Budget budget) {
        this.theory = theory;
        this.budget = budget;
    }

    /** Tries some of the {@link #samples}. */
    Optional<Map<Variable, Term>> counterexample(Conjecture conjecture, int count) {
        return samples(conjecture.variables(), count).stream()
                .filter(sample -> refutes(sample, conjecture))
                .findFirst();
    }

    /** At most so many assignments, which are always the same, and come from ever larger values. */
    Set<Map<Variable, Term>> samples(List<Variable> variables, int count) {
        Random random = new Random(count);
        Set<Map<Variable, Term>> samples = new LinkedHashSet<>();
        for (int i = 0;
                i < count
                        && variables.stream()
                                .noneMatch(variable -> valuesOf(variable).isEmpty());
                i++) {
            int reach = 2 + i * VALUES_PER_SORT / count;
            Map<Variable, Term> sample = new LinkedHashMap<>();
            variables.forEach(variable -> sample.put(
                    variable,
                    valuesOf(variable)
                            .get(random.nextInt(
                                    Math.min(reach, valuesOf(variable).size())))));
            samples.add(sample);
        }
        return samples;
    }

    /** The normal form of a ground term, if it is soon reached. */
    Optional<Term> quickValue(Term term) {
        return budget.attempt(STEPS_PER_VALUE, part -> theory.rewriter(part).normalForm(term))
                .filter(value -> value.size() <= STEPS_PER_VALUE);
    }

    /** Whether the plain rewriter finds that these are values, and that the conjecture is false for them. */
    boolean refutes(Map<Variable, Term> sample, Conjecture conjecture) {
        return budget.attempt(STEPS_PER_RUN + 100 * SolvedForm.size(List.copyOf(sample.values())), part -> {
                    Rewriter rewriter = theory.rewriter(part);
                    return sample.entrySet().stream()
                                    .allMatch(entry -> rewriter.isValue(entry.getValue())
                                            && theory.signature()
                                                    .order()
                                                    .isBelow(
                                                            entry.getValue().sort(),
                                                            entry.getKey().sort()))
                            && !rewriter.holds(conjecture.formula(), sample);
                })
                .orElse(false);
    }

    List<Term> valuesOf(Variable variable) {
        return values.computeIfAbsent(
                variable.sort(),
                sort -> new Enumeration(ATOMS_PER_SORT, budget)
                        .first(theory.values().valuesOf(sort, budget), VALUES_PER_SORT).stream()
                                .map(Replay::small)
                                .toList());
    }

    /** Whether a few samples do not refute it. */
    boolean isPlausible(Conjecture conjecture) {
        return plausible.computeIfAbsent(
                conjecture.anonymous(),
                key -> counterexample(conjecture, FEW_SAMPLES).isEmpty());
    }
}
