package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes an automaton that accepts too much accept less, by linear instances of the rules that it cannot enforce. */
final class Refinement {
    private static final int MAX_VALUES = 24;
    private static final int MAX_ROUNDS = 6;
    private static final int MAX_INSTANCES = 400;

    private Refinement() {}

    /** If the term is reducible, a linear pattern of a redex in it whose every instance is reducible too. */
    static Optional<Application> lesson(Term term, Rewriter rewriter) {
        return rewriter.innermostStep(term).map(step -> {
            Rule rule = step.variant();
            Map<Variable, Term> fixed = new HashMap<>(step.bindings());
            fixed.keySet().retainAll(critical(rule));
            return (Application) Terms.substitute(rule.left(), fixed);
        });
    }

    /** The variables of the left side on whose values it hangs whether the rule applies. */
    private static List<Variable> critical(Rule rule) {
        List<Variable> occurrences = Terms.occurrences(rule.left());
        Set<Variable> guarded = Formulas.freeVariables(rule.guard());
        return occurrences.stream()
                .distinct()
                .filter(variable -> guarded.contains(variable) || Collections.frequency(occurrences, variable) > 1)
                .toList();
    }

    /**
     * An automaton for exactly the values of the sorts, if the critical variables of their rules turn out to have only a
     * few values. Each round instantiates them with the smallest ones, until those are all.
     */
    static Optional<Automaton> exact(Theory theory, Collection<Sort> sorts, Budget budget) {
        Automaton values = theory.values();
        Set<Rule> rules = new LinkedHashSet<>();
        sorts.forEach(sort -> rules.addAll(theory.values().unenforced(sort)));
        Set<Application> learned = new HashSet<>();
        for (int round = 1; !rules.isEmpty() && round <= MAX_ROUNDS; round++) {
            Enumeration enumeration = new Enumeration(budget);
            List<Application> lessons = new ArrayList<>();
            int limit = MAX_VALUES * round / MAX_ROUNDS;
            boolean complete = true;
            for (Rule rule : rules) {
                List<Map<Variable, Term>> assignments = List.of(Map.of());
                for (Variable variable : critical(rule)) {
                    Domain domain = values.valuesOf(variable.sort(), budget);
                    complete &= new Census().count(domain) <= limit;
                    assignments = extended(assignments, variable, enumeration.first(domain, limit));
                    if (assignments.size() > MAX_INSTANCES) {
                        return Optional.empty();
                    }
                }
                Rewriter rewriter = theory.rewriter(budget);

                assignments.stream()
                        .filter(assignment -> rewriter.holds(rule.closedGuard(), assignment))
                        .map(assignment -> (Application) Terms.substitute(rule.left(), assignment))
                        .filter(learned::add)
                        .forEach(lessons::add);
            }
            Alphabet refined = values.alphabet().avoiding(lessons);
            if (complete) {
                return Optional.of(new Automaton(refined.enforcing(rules)));
            }
            values = new Automaton(refined);
        }
        return rules.isEmpty() ? Optional.of(values) : Optional.empty();
    }

    private static List<Map<Variable, Term>> extended(
            List<Map<Variable, Term>> assignments, Variable variable, List<Term> choices) {
        List<Map<Variable, Term>> longer = new ArrayList<>();
        for (Map<Variable, Term> assignment : assignments) {
            for (Term choice : choices) {
                Map<Variable, Term> copy = new HashMap<>(assignment);
                copy.put(variable, choice);
                longer.add(copy);
            }
        }
        return longer;
    }
}
