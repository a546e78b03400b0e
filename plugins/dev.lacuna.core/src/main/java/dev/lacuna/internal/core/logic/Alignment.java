package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What it takes for a left side to match a term whose arguments stand for values. Where the term shows enough, the
 * side's variables are bound to its subterms, so that a guard's calls come out the same for every rule.
 *
 * @param bindings a term for each variable of the left side
 * @param unknowns the new variables among those terms, for which values must exist
 * @param equations the syntactic equations that must hold
 */
public record Alignment(Map<Variable, Term> bindings, List<Variable> unknowns, List<Formula> equations) {
    /** Nothing if the two have different symbols at some position. */
    public static Optional<Alignment> of(Application left, Application term, SortOrder order, FreshVariables fresh) {
        return of(left, term, false, order, fresh);
    }

    /** If {@code byShape}, nests of an associative symbol are matched as they are written, which finds only some of the matches. */
    static Optional<Alignment> of(
            Application left, Application term, boolean byShape, SortOrder order, FreshVariables fresh) {
        Alignment alignment = new Alignment(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        return left.symbol().equals(term.symbol()) && alignment.alignArguments(left, term, byShape, order, fresh)
                ? Optional.of(alignment)
                : Optional.empty();
    }

    private boolean alignArguments(Term left, Term right, boolean byShape, SortOrder order, FreshVariables fresh) {
        return IntStream.range(0, left.arguments().size())
                .allMatch(i -> align(left.arguments().get(i), right.arguments().get(i), byShape, order, fresh));
    }

    /** When the rule applies to the call, as a user would write it. */
    public static Formula condition(Rule rule, Application call, Theory theory) {
        return of(rule.left(), call, theory.signature().order(), theory.fresh())
                .map(alignment -> alignment.together(Formulas.substitute(rule.closedGuard(), alignment.bindings())))
                .orElse(Formula.FALSE);
    }

    private boolean align(Term pattern, Term term, boolean byShape, SortOrder order, FreshVariables fresh) {

        if (pattern instanceof Application left
                && term instanceof Application right
                && (byShape || !left.symbol().isAssociative())) {
            return left.symbol().equals(right.symbol()) && alignArguments(left, right, byShape, order, fresh);
        }
        if (pattern instanceof Variable variable
                && !bindings.containsKey(variable)
                && order.isBelow(term.sort(), variable.sort())) {
            bindings.put(variable, term);
            return true;
        }
        for (Term part : Terms.subterms(pattern)) {

            if (part instanceof Variable variable && !bindings.containsKey(variable)) {
                Variable unknown = fresh.next(variable.sort());
                bindings.put(variable, unknown);
                unknowns.add(unknown);
            }
        }
        Term expected = Terms.substitute(pattern, bindings);
        equations.add(
                pattern instanceof Variable && !unknowns.contains(expected)
                        ? new Formula.Equation(expected, term)
                        : new Formula.Equation(term, expected));
        return true;
    }

    /** The equations and a further condition, for some values of the unknowns. */
    public Formula together(Formula condition) {
        List<Formula> all = new ArrayList<>(equations);
        all.add(condition);
        return Formulas.exists(unknowns, Formulas.and(all));
    }
}
