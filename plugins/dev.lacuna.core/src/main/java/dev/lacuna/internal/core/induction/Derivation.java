package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the search proved a conjecture from others. It serves the reader as it is, and guides the {@link Certification}.
 *
 * @param action a phrase, which the formulas complete
 */
record Derivation(Conjecture goal, String action, List<Formula> formulas, Plan plan, List<Derivation> parts) {
    /** How the goal follows from those of the parts. */
    sealed interface Plan {}

    /** By reasoning on equations, with these instances. */
    record Follows(List<Instance> instances) implements Plan {}

    /** An assumption gives the variable this term. */
    record Substitution(Variable variable, Term term) implements Plan {}

    /** It is an instance of the one part, which needs no hypothesis. */
    record Generalisation() implements Plan {}

    /**
     * By induction, with a part for each case.
     *
     * @param hypotheses the claims of the earlier hypotheses that are still at hand
     */
    record Cases(Set<Variable> measured, List<Map<Variable, Term>> cases, List<Conjecture> hypotheses)
            implements Plan {}

    /** The steps in the order of reading. Where a goal falls into cases, those stand a level deeper. */
    List<ProofStep> steps(int level) {
        int below = parts.size() > 1 || plan instanceof Cases ? level + 1 : level;
        List<Rule> rules = plan instanceof Follows follows
                ? follows.instances().stream()
                        .filter(Instance.OfRule.class::isInstance)
                        .map(use -> ((Instance.OfRule) use).variant())
                        .distinct()
                        .toList()
                : List.of();
        return Stream.concat(
                        Stream.of(new ProofStep(level, goal.formula(), action, formulas, rules)),
                        parts.stream().flatMap(part -> part.steps(below).stream()))
                .toList();
    }
}
