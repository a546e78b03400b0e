package dev.lacuna.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A rewrite rule.
 *
 * @param guard {@link Formula#TRUE} if there is none. Its free variables that the left side lacks are existential.
 * @param otherwise whether the rule applies only where no rule without this mark does
 */
public record Rule(Application left, Term right, Formula guard, boolean otherwise) {
    public Rule(Application left, Term right) {
        this(left, right, Formula.TRUE, false);
    }

    public Symbol head() {
        return left.symbol();
    }

    public boolean isGuarded() {
        return !(guard instanceof Formula.Truth truth && truth.value());
    }

    /** The free variables of the guard that the left side lacks. */
    public List<Variable> guardOnlyVariables() {
        if (!isGuarded()) {
            return List.of();
        }
        Set<Variable> free = Formulas.freeVariables(guard);
        free.removeAll(Terms.variables(left));
        return List.copyOf(free);
    }

    /** The same rule with new variables throughout. */
    public Rule renamed(FreshVariables fresh) {
        Set<Variable> all = Terms.variables(left);
        all.addAll(Formulas.allVariables(guard));
        Map<Variable, Variable> names = fresh.renaming(all);
        return new Rule(
                (Application) Terms.substitute(left, names),
                Terms.substitute(right, names),
                Formulas.rename(guard, names),
                otherwise);
    }
}
