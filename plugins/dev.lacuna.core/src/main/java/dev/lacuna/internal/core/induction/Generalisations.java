package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Stronger conjectures that may be easier to prove. They may well be false. */
final class Generalisations {
    private static final int MAX_SINGLY = 3;

    private Generalisations() {}

    /** With a new variable for calls that occur more than once, and then with fewer assumptions. */
    static List<Conjecture> of(Conjecture goal, Totality totality, Function<List<Sort>, List<Variable>> newVariables) {
        Set<Term> seen = new HashSet<>();
        List<Term> repeated = goal.terms().stream()
                .flatMap(term -> Terms.subterms(term).stream())
                .filter(part ->
                        !part.isConstructorTerm() && !part.isGround() && !seen.add(part) && totality.holds(part))
                .distinct()
                .toList();
        List<Term> outermost = repeated.stream()
                .filter(part ->
                        repeated.stream().noneMatch(other -> !other.equals(part) && Terms.contains(other, part)))
                .toList();
        Set<List<Term>> choices = new LinkedHashSet<>(List.of(outermost));
        repeated.stream().limit(MAX_SINGLY).forEach(part -> choices.add(List.of(part)));
        List<Conjecture> found = new ArrayList<>();
        for (List<Term> parts : choices) {
            if (!parts.isEmpty()) {
                List<Variable> variables =
                        newVariables.apply(parts.stream().map(Term::sort).toList());
                found.add(goal.map(term -> replaced(term, parts, variables)));
            }
        }
        for (Formula assumption : goal.assumptions()) {
            found.add(
                    0,
                    goal.assuming(goal.assumptions().stream()
                            .filter(other -> !other.equals(assumption))
                            .toList()));
        }
        return found;
    }

    private static Term replaced(Term term, List<Term> parts, List<Variable> variables) {
        if (parts.contains(term)) {
            return variables.get(parts.indexOf(term));
        }
        return term instanceof Application call ? call.map(argument -> replaced(argument, parts, variables)) : term;
    }
}
