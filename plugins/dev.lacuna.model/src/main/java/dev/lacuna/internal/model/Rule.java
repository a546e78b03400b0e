package dev.lacuna.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /** The guard, with a quantifier for the variables that the left side lacks. */
    public Formula closedGuard() {
        return isGuarded() ? Formulas.exists(guardOnlyVariables(), guard) : guard;
    }

    /** The same rule over a signature that includes its own. */
    public Rule over(Signature larger) {
        return new Rule(
                (Application) larger.adopt(left),
                larger.adopt(right),
                Formulas.mapTerms(guard, larger::adopt),
                otherwise);
    }

    // Written out for the same reason as in Sort.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Rule that
                        && left.equals(that.left)
                        && right.equals(that.right)
                        && otherwise == that.otherwise
                        && guard.equals(that.guard));
    }

    @Override
    public int hashCode() {
        return 31 * left.hashCode() + right.hashCode() + (isGuarded() ? guard.hashCode() : 0);
    }

    /** The same rule with new variables throughout. */
    public Rule renamed(FreshVariables fresh) {
        return renamed(fresh.renaming(variables()));
    }

    /** Those of the left side and the guard, free or bound. */
    public Set<Variable> variables() {
        Set<Variable> all = Terms.variables(left);
        all.addAll(Formulas.allVariables(guard));
        return all;
    }

    public Rule renamed(Map<Variable, Variable> names) {
        return new Rule(
                (Application) Terms.substitute(left, names),
                Terms.substitute(right, names),
                Formulas.rename(guard, names),
                otherwise);
    }
}
