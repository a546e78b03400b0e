package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.core.values.OrderedProducts;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Small values for the variables of a term, to run the rules on. */
public final class Samples {
    private static final int ATOMS_PER_SORT = 3;

    private static final long STEPS_TO_SOLVE = 200_000;

    private Samples() {}

    /** The smallest assignments that the automaton allows, at most so many. */
    public static List<Map<Variable, Term>> of(Theory theory, Term term, int count, Budget budget) {
        return of(theory.values(), term, count, budget);
    }

    public static List<Map<Variable, Term>> of(Automaton language, Term term, int count, Budget budget) {
        return of(language, Terms.variables(term), count, budget);
    }

    public static List<Map<Variable, Term>> of(
            Automaton language, Collection<Variable> variables, int count, Budget budget) {
        Map<Variable, Domain> domains = new LinkedHashMap<>();
        variables.forEach(variable -> domains.put(variable, language.valuesOf(variable.sort(), budget)));
        return within(domains, count, budget);
    }

    /** No rule looks into an opaque value, so where all variables have one opaque sort, each of its constants is put for them all. */
    public static List<Map<Variable, Term>> ofConstants(Theory theory, Term term, int count) {
        List<Variable> variables = List.copyOf(Terms.variables(term));
        return theory.signature().symbols().stream()
                .filter(symbol -> symbol.arity() == 0 && !variables.isEmpty())
                .<Term>map(symbol -> symbol.apply())
                .filter(constant -> theory.signature().isOpaque(constant.sort())
                        && variables.stream()
                                .allMatch(variable -> variable.sort().equals(constant.sort())))
                .limit(count)
                .map(constant -> Terms.zip(variables, Collections.nCopies(variables.size(), constant)))
                .toList();
    }

    /** Small values for the term's variables that meet a condition. The smallest numbers seldom do, so a solver is asked. */
    public static List<Map<Variable, Term>> meeting(
            Theory theory, Term term, Function<Translation, Formula> condition, Budget budget) {
        List<Variable> variables = List.copyOf(Terms.variables(term));
        return !theory.system().numbers().arePresent()
                ? List.of()
                : budget
                        .search(
                                STEPS_TO_SOLVE,
                                part -> theory.smallest(
                                        new Goal(List.copyOf(variables), condition, any -> true), Calls.UNKNOWN, part))
                        .map(tuple -> Terms.zip(variables, tuple))
                        .stream()
                        .toList();
    }

    public static List<Map<Variable, Term>> within(Map<Variable, Domain> ranges, int count, Budget budget) {
        List<Variable> variables = List.copyOf(ranges.keySet());
        List<Domain> domains = List.copyOf(ranges.values());
        if (domains.stream().anyMatch(Domain::isEmpty)) {
            return List.of();
        }
        OrderedProducts<List<Term>> tuples = new OrderedProducts<>(SolvedForm.SMALLEST_FIRST);
        tuples.add(
                new Enumeration(ATOMS_PER_SORT, budget).sources(domains),
                domains.stream().map(Domain::smallest).toList(),
                List::copyOf);
        List<Map<Variable, Term>> samples = new ArrayList<>();
        for (Optional<List<Term>> next = tuples.next();
                next.isPresent() && samples.size() < count;
                next = tuples.next()) {
            budget.spend(1L + variables.size());
            next.get().forEach(Replay::small);
            samples.add(Terms.zip(variables, next.get()));
        }
        return samples;
    }
}
