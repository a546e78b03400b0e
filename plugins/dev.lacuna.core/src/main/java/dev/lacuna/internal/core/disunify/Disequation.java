package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Says that not all of the variables equal their terms. No variable is equal to its term by mere syntax. Two terms
 * with the same associative top can stand in the place of a variable and its term. */
public record Disequation(List<Term> variables, List<Term> terms) {
    public Disequation {
        variables = List.copyOf(variables);
        terms = List.copyOf(terms);
    }

    /** The variables on both sides. */
    public Set<Variable> mentioned() {
        Set<Variable> found = new LinkedHashSet<>();
        variables.forEach(variable -> found.addAll(Terms.variables(variable)));
        terms.forEach(term -> found.addAll(Terms.variables(term)));
        return found;
    }

    /** Whether it holds for an assignment to all that it mentions. */
    public boolean holds(Map<Variable, Term> assignment) {
        return IntStream.range(0, terms.size())
                .anyMatch(i -> !Modulo.areEqual(
                        Terms.substitute(variables.get(i), assignment), Terms.substitute(terms.get(i), assignment)));
    }

    /** Whether only variables stand on the left. Then, whatever the others are, it rules out at most one value of each. */
    boolean isSolved() {
        return variables.stream().allMatch(Variable.class::isInstance);
    }

    Disequation substitute(Map<Variable, ? extends Term> bindings) {
        return new Disequation(Terms.substitute(variables, bindings), Terms.substitute(terms, bindings));
    }
}
