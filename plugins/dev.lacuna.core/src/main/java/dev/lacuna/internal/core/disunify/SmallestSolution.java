package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the smallest tuple of a solved form, by branch and bound. A variable in {@code k} disequations needs to try only
 * its {@code k + 1} smallest values, since one of them is free whatever the others are.
 */
public final class SmallestSolution {
    /** Many variables that must all differ have factorially many equally good orders; the first ones will do. */
    private static final int MAX_TRIES_TO_IMPROVE = 20_000;

    private static final int TRIES_IF_UNSOLVED = 6;

    private final SolvedForm form;
    private final Budget budget;
    private final Enumeration enumeration;
    private final List<Variable> variables;
    private final Map<Variable, Term> assignment;
    private final Map<Variable, Integer> occurrences = new HashMap<>();
    private final Map<Variable, Integer> mentions = new HashMap<>();
    /** Each disequation is tested when the last of its variables is set. */
    private final Map<Variable, List<Disequation>> due = new HashMap<>();

    private List<Term> best = List.of();
    private long bestExcess = Long.MAX_VALUE;
    private int triesToImprove;

    private SmallestSolution(SolvedForm form, Budget budget) {
        this.form = form;
        this.budget = budget;
        this.enumeration = new Enumeration(budget);
        this.variables = List.copyOf(form.domains().keySet());
        this.assignment = form.leastAssignment();
        form.terms()
                .forEach(term ->
                        Terms.occurrences(term).forEach(variable -> occurrences.merge(variable, 1, Integer::sum)));
        for (Disequation disequation : form.disequations()) {
            Set<Variable> mentioned = disequation.mentioned();
            mentioned.forEach(
                    variable -> mentions.merge(variable, disequation.isSolved() ? 1 : TRIES_IF_UNSOLVED, Integer::sum));
            Variable last = Collections.max(mentioned, Comparator.comparingInt(variables::indexOf));
            due.computeIfAbsent(last, key -> new ArrayList<>()).add(disequation);
        }
    }

    public static List<Term> of(SolvedForm form, Budget budget) {
        SmallestSolution search = new SmallestSolution(form, budget);
        search.assign(0, 0);
        // An unsolved disequation may fail on all that was tried. Any candidate is replayed before it counts.
        return search.bestExcess < Long.MAX_VALUE
                ? search.best
                : Terms.substitute(form.terms(), form.leastAssignment());
    }

    private void assign(int index, long excess) {
        if (index == variables.size()) {
            best = Terms.substitute(form.terms(), assignment);
            bestExcess = excess;
            return;
        }
        Variable variable = variables.get(index);
        Domain domain = form.domain(variable);
        for (int i = 0; i <= mentions.getOrDefault(variable, 0); i++) {
            budget.step();
            Optional<Term> value = enumeration.get(domain, i);
            if (value.isEmpty() || (bestExcess < Long.MAX_VALUE && triesToImprove++ > MAX_TRIES_TO_IMPROVE)) {
                return;
            }
            long total =
                    excess + (value.get().size() - domain.smallest().size()) * occurrences.getOrDefault(variable, 1);
            if (total >= bestExcess) {
                return;
            }
            assignment.put(variable, value.get());
            if (due.getOrDefault(variable, List.of()).stream().allMatch(disequation -> disequation.holds(assignment))) {
                assign(index + 1, total);
            }
        }
    }
}
