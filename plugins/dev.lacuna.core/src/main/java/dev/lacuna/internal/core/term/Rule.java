package dev.lacuna.internal.core.term;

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
        return !guard.equals(Formula.TRUE);
    }
}
