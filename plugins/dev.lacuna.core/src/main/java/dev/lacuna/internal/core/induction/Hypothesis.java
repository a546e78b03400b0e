package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * A conjecture while its critical pairs are proved. If it has a counterexample, it has one in which the values of the measured
 * variables are smallest in all, so it may be used for any that are smaller than in the case at hand.
 *
 * <p>The proof of a conjecture may use earlier hypotheses, and then it holds only where they can be used too. So an instance must
 * not let what those measure grow.
 *
 * @param bounds what the earlier hypotheses measure, each as a tuple
 * @param now what each variable of the claim and the bounds has become in the case at hand
 */
record Hypothesis(Conjecture claim, List<Term> measured, List<List<Term>> bounds, Map<Variable, Term> now) {
    static Hypothesis of(Conjecture claim, Collection<Variable> measured, List<Hypothesis> earlier) {
        List<List<Term>> bounds = earlier.stream()
                .flatMap(other -> Stream.concat(Stream.of(other.measured), other.bounds.stream())
                        .map(tuple -> Terms.substitute(tuple, other.now)))
                .distinct()
                .toList();
        Map<Variable, Term> now = new HashMap<>();
        claim.variables().forEach(variable -> now.put(variable, variable));
        bounds.forEach(tuple -> Terms.variables(tuple).forEach(variable -> now.put(variable, variable)));
        return new Hypothesis(claim, List.copyOf(measured), bounds, now);
    }

    /** A theorem, which holds for all values. */
    static Hypothesis proved(Formula.Equation theorem) {
        return new Hypothesis(new Conjecture(theorem), List.of(), List.of(), Map.of());
    }

    boolean isProved() {
        return measured.isEmpty();
    }

    Hypothesis under(Map<Variable, ? extends Term> bindings) {
        Map<Variable, Term> later = new HashMap<>(now);
        later.replaceAll((variable, term) -> Terms.substitute(term, bindings));
        return new Hypothesis(claim, measured, bounds, later);
    }

    /** The instance that a match gives, if it may be used. A variable that the match leaves open stays as it is now, or shrinks if it must. */
    Optional<Map<Variable, Term>> instance(Map<Variable, Term> match, Theory theory, Totality totality) {
        Map<Variable, Term> all = new HashMap<>(now);
        for (Term variable : measured) {
            Terms.variables(Terms.substitute(variable, now)).stream()
                    .filter(part -> theory.signature().order().isBelow(part.sort(), variable.sort()))
                    .findFirst()
                    .ifPresent(part -> all.put((Variable) variable, part));
        }
        all.putAll(match);
        boolean allowed = all.keySet().containsAll(claim.variables())
                && match.values().stream().allMatch(totality::holds)
                && (isProved() || shrinks(all, theory))
                && bounds.stream()
                        .allMatch(tuple ->
                                staysWithin(Terms.substitute(tuple, all), Terms.substitute(tuple, now), theory));
        return allowed ? Optional.of(all) : Optional.empty();
    }

    /** A term has the size of its value if no rule can rewrite it, or if it is part of a value. */
    private boolean shrinks(Map<Variable, Term> instance, Theory theory) {
        List<Term> before = Terms.substitute(measured, now);
        List<Term> after = Terms.substitute(measured, instance);
        return after.stream()
                        .allMatch(term ->
                                theory.isInert(term) || before.stream().anyMatch(value -> Terms.contains(value, term)))
                && growth(before, after).orElse(0) < 0;
    }

    private static boolean staysWithin(List<Term> after, List<Term> before, Theory theory) {
        return after.equals(before)
                || (after.stream().allMatch(theory::isInert)
                        && growth(before, after).orElse(1) <= 0);
    }

    /** The most by which any instance grows in size. Nothing if a variable occurs more often than it did. */
    private static OptionalLong growth(List<Term> before, List<Term> after) {
        List<Variable> available = new ArrayList<>();
        before.forEach(term -> available.addAll(Terms.occurrences(term)));
        return after.stream().flatMap(term -> Terms.occurrences(term).stream()).allMatch(available::remove)
                ? OptionalLong.of(after.stream().mapToLong(Term::size).sum()
                        - before.stream().mapToLong(Term::size).sum())
                : OptionalLong.empty();
    }
}
