package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.disunify.Solver;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The cases into which a goal falls when the rules are superposed on one of its calls (Fribourg, 1986). That is enough only if the
 * call is inductively reducible, so that any values of the variables are in some case, which disunification decides (Comon 1988,
 * section 5.1.2). Where they are not, one variable is split by its constructors.
 *
 * @param variables those that the cases instantiate
 */
record Superposition(Set<Variable> variables, List<Map<Variable, Term>> cases) {
    private static final int MAX_CASES = 40;
    private static final long STEPS_TO_TEST = 20_000;

    /** Those that let the most calls go on come first. */
    static List<Superposition> allIn(Conjecture goal, Theory theory, Budget budget) {
        Map<Set<Variable>, List<Superposition>> byVariables = new LinkedHashMap<>();
        for (Term term : goal.terms()) {
            for (Occurrence call : Occurrence.allIn(term)) {
                at(call.subterm(), theory, budget)
                        .ifPresent(found -> byVariables
                                .computeIfAbsent(found.variables, key -> new ArrayList<>())
                                .add(found));
            }
        }
        return byVariables.values().stream()
                .sorted(Comparator.comparingInt(alike -> -alike.size()))
                .map(alike -> Collections.max(alike, Comparator.comparingInt(found -> found.cases.size())))
                .toList();
    }

    private static Optional<Superposition> at(Application call, Theory theory, Budget budget) {
        Set<Variable> own = Terms.variables(call);
        Application capped = call.map(argument -> capped(argument, theory));

        Set<Variable> variables = new LinkedHashSet<>();
        List<Map<Variable, Term>> cases = new ArrayList<>();
        for (Rule rule : theory.system().rulesFor(call.symbol())) {
            Optional<Map<Variable, Term>> unifier = Unifier.unify(
                    capped,
                    rule.renamed(theory.fresh()).left(),
                    theory.signature().order(),
                    budget);
            if (unifier.isPresent() && Patterns.couldMatchCall(rule.left())) {
                Map<Variable, Term> instance = new HashMap<>(unifier.get());
                instance.keySet().retainAll(own);
                own.stream().filter(instance::containsKey).forEach(variables::add);
                cases.add(instance);
            }
        }
        if (variables.isEmpty()) {
            return Optional.empty();
        }
        Set<Term> shapes = new HashSet<>();
        cases.removeIf(instance -> !shapes.add(new Conjecture(List.of(), Terms.substitute(capped, instance), capped)
                .anonymous()
                .left()));
        Superposition found = new Superposition(variables, cases);
        return !call.hasAxioms() && cases.size() <= MAX_CASES && found.isComplete(own, theory, budget)
                ? Optional.of(found)
                : variables.stream()
                        .flatMap(variable -> byConstructors(variable, theory, budget).stream())
                        .findFirst();
    }

    /** A call in an argument stands for any value. */
    private static Term capped(Term term, Theory theory) {
        return term instanceof Application node && !node.isConstructorTerm()
                ? node.symbol().hasConstructor()
                        ? node.map(argument -> capped(argument, theory))
                        : theory.fresh().next(node.sort())
                : term;
    }

    /** Whether each case says something, and no values are left out. */
    private boolean isComplete(Set<Variable> own, Theory theory, Budget budget) {
        Formula outside = Formulas.and(cases.stream()
                .map(instance -> Formulas.not(Formulas.existsAllBut(own, Formulas.assignment(instance))))
                .toList());
        return cases.stream()
                        .allMatch(instance -> instance.values().stream().anyMatch(Application.class::isInstance)
                                && instance.values().stream()
                                        .allMatch(term -> term.isConstructorTerm() && !term.hasAxioms()))
                && budget.attempt(STEPS_TO_TEST, part -> !new Solver(theory.values(), part).isSatisfiable(outside))
                        .orElse(false);
    }

    private static Optional<Superposition> byConstructors(Variable variable, Theory theory, Budget budget) {
        Domain domain = theory.values().valuesOf(variable.sort(), budget);
        List<Map<Variable, Term>> cases = domain.symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(Profile::isConstructor)
                .map(theory::generalCall)
                .filter(shape -> theory.values().matching(shape, budget).intersects(domain))
                .map(shape -> Map.<Variable, Term>of(variable, shape))
                .toList();
        return domain.atoms().isEmpty() && cases.size() <= MAX_CASES
                ? Optional.of(new Superposition(Set.of(variable), cases))
                : Optional.empty();
    }
}
