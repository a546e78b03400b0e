package dev.lacuna.internal.core.grammar;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Translation;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Production;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides what is left of a production once the rules with guards or repeated variables are taken into account: nothing,
 * or its terms unless certain rules apply. A production that cannot be shown to be empty stays.
 */
final class Cleaning {
    private static final long STEPS_PER_QUESTION = 100_000;

    private final Theory theory;
    private final Automaton language;
    private final Budget budget;
    private final Map<Production, Boolean> productive = new HashMap<>();

    Cleaning(Theory theory, Automaton language, Budget budget) {
        this.theory = theory;
        this.language = language;
        this.budget = budget;
    }

    boolean isProductive(Production production) {
        return !(production.shape() instanceof Production.Node node)
                || language.unenforced(production.state().sort()).isEmpty()
                || productive.computeIfAbsent(
                        production, key -> mayHave(node, List::of, (translation, call) -> Formula.TRUE));
    }

    /** The rules that may rewrite some of the production's terms. */
    List<Rule> conditions(Production.Node node) {
        return language.alphabet().unenforced(node.symbol()).stream()
                .filter(rule -> mayHave(node, Term::arguments, (translation, call) -> translation.applies(rule, call)))
                .toList();
    }

    /** Whether it is not ruled out that a term of the production meets the condition, with the given parts in normal form. */
    private boolean mayHave(
            Production.Node node,
            Function<Term, List<Term>> normal,
            BiFunction<Translation, Application, Formula> condition) {
        List<Variable> arguments = node.arguments().stream()
                .map(domain -> theory.fresh().next(language.leastSortAround(domain, budget)))
                .toList();
        Formula inDomains = Formulas.and(IntStream.range(0, arguments.size())
                .mapToObj(i -> member(arguments.get(i), node.arguments().get(i)))
                .toList());
        Application call = node.symbol().apply(arguments);
        Goal goal = new Goal(
                normal.apply(call),
                translation -> Formulas.and(List.of(inDomains, condition.apply(translation, call))),
                terms -> true);
        return arguments.stream().anyMatch(argument -> argument.sort().equals(Sort.NONE))
                || budget.attempt(
                                STEPS_PER_QUESTION,
                                part -> theory.smallest(goal, language, Calls.UNKNOWN, part)
                                        .isPresent())
                        .orElse(true);
    }

    /** What the domain's states say about patterns. The search refines the automaton, so it cannot be given the domain. */
    private Formula member(Variable variable, Domain domain) {
        Set<Term> tracked = new LinkedHashSet<>();
        domain.or(domain.complement())
                .productions()
                .forEach(production -> tracked.addAll(production.state().patterns()));
        return Formulas.or(domain.productions().stream()
                .map(production -> Formulas.and(tracked.stream()
                        .sorted(Terms.SMALLEST_FIRST)
                        .map(pattern -> production.state().patterns().contains(pattern)
                                ? matches(variable, pattern)
                                : Formulas.not(matches(variable, pattern)))
                        .toList()))
                .toList());
    }

    private Formula matches(Variable variable, Term shape) {
        Term pattern = Terms.mapVariables(shape, part -> theory.fresh().next(part.sort()));
        return Formulas.exists(Terms.variables(pattern), new Formula.Equation(variable, pattern));
    }
}
