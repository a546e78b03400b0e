package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known in one branch of a proof.
 *
 * @param origin what the variables of the theorem have become; empty below a lemma, whose counterexamples say nothing about it
 * @param depth how many more superpositions may be nested
 */
record Setting(List<Hypothesis> hypotheses, List<Term> origin, int depth) {
    Setting under(Map<Variable, ? extends Term> bindings) {
        return new Setting(
                hypotheses.stream()
                        .map(hypothesis -> hypothesis.under(bindings))
                        .toList(),
                Terms.substitute(origin, bindings),
                depth);
    }

    Setting without(Hypothesis used) {
        return new Setting(
                hypotheses.stream().filter(other -> !other.equals(used)).toList(), origin, depth);
    }

    Setting forLemma() {
        return new Setting(List.of(), List.of(), depth);
    }

    /** The latest hypothesis comes first. */
    Setting inside(Conjecture goal, Collection<Variable> measured) {
        return new Setting(
                Stream.concat(Stream.of(Hypothesis.of(goal, measured, hypotheses)), hypotheses.stream())
                        .toList(),
                origin,
                depth - 1);
    }

    /** The variables whose names a new one must not have. */
    Set<Variable> inUse(Conjecture goal) {
        Set<Variable> variables = Terms.variables(origin);
        variables.addAll(goal.variables());
        for (Hypothesis hypothesis : hypotheses) {
            variables.addAll(Terms.variables(List.copyOf(hypothesis.now().values())));
            variables.addAll(hypothesis.claim().variables());
        }
        return variables;
    }
}
