package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.testing.BruteForce;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Evaluates quantifiers over infinite sorts by brute force. A quantifier ranges over the small values, and over every
 * value that the formula's own terms build from the values in scope and their subterms, so that {@code exists y . y =
 * s(x)} finds its witness however large {@code x} is. Each inner quantifier thus has more to choose from than the outer.
 */
record WitnessedTruth(Specification spec, BruteForce brute) {
    private static final int SMALL = 4;
    private static final int MAX_SMALL = 14;
    private static final int MAX_LISTED = 40;
    private static final int FRESH = 2;

    boolean of(Formula formula, Map<Variable, Term> assignment) {
        List<Variable> bound = Formulas.bound(formula);
        if (bound.isEmpty()) {
            return brute.holds(
                    Formulas.mapOperands(formula, operand -> new Formula.Truth(of(operand, assignment))),
                    assignment,
                    0);
        }
        Formula body = Formulas.operands(formula).get(0);
        boolean sought = formula instanceof Formula.Exists;
        Formula rest = bound.size() == 1 ? body : new Formula.Exists(bound.subList(1, bound.size()), body);
        return sought
                == candidates(bound.get(0), body, assignment).stream().anyMatch(value -> {
                    Map<Variable, Term> inner = new HashMap<>(assignment);
                    inner.put(bound.get(0), value);
                    return of(rest, inner) == sought;
                });
    }

    private List<Term> candidates(Variable variable, Formula body, Map<Variable, Term> assignment) {
        List<Term> small = someValues(variable.sort());
        Set<Term> found = new LinkedHashSet<>(small.subList(
                0, Math.min(MAX_SMALL, small.size() - (small.size() > MAX_SMALL / 2 ? FRESH : 0))));
        assignment.values().forEach(value -> found.addAll(Terms.subterms(value)));
        for (Term side : Formulas.terms(body)) {
            List<Variable> open = Terms.variables(side).stream()
                    .filter(other -> !assignment.containsKey(other))
                    .toList();
            for (List<Term> tuple : BruteForce.product(open.stream()
                    .map(other -> brute.values(other.sort(), SMALL).stream()
                            .limit(SMALL)
                            .toList())
                    .toList())) {
                found.addAll(Terms.subterms(brute.normalForm(
                        Terms.substitute(Terms.substitute(side, assignment), Terms.zip(open, tuple)))));
            }
        }
        for (Sort sort : spec.signature().order().below(variable.sort())) {
            someValues(sort).stream()
                    .filter(value -> !found.contains(value))
                    .limit(FRESH)
                    .toList()
                    .forEach(found::add);
            if (spec.signature().isOpaque(sort)) {
                found.add(new OpaqueValue(sort, 10 + assignment.size()));
            }
        }
        return found.stream()
                .filter(value ->
                        spec.signature().order().isBelow(value.sort(), variable.sort()) && brute.isValue(value))
                .toList();
    }

    /** Enough of the smallest values, also of a sort whose values are few and far between. */
    private List<Term> someValues(Sort sort) {
        int size = SMALL;
        while (size < MAX_SMALL
                && brute.values(sort, size).size() < MAX_SMALL
                && spec.signature().sorts().stream().allMatch(isSparse(size))) {
            size++;
        }
        return brute.values(sort, size);
    }

    private Predicate<Sort> isSparse(int size) {
        return sort -> brute.values(sort, size).size() < MAX_LISTED;
    }
}
