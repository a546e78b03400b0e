package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;

/**
 * The most general term that two rules rewrite in ways that get in each other's way.
 *
 * @param outer the rule that applies at the root of the peak
 * @param condition both guards
 */
record CriticalPair(Rule outer, Rule inner, Term peak, Term byOuter, Term byInner, Formula condition) {
    /** Whether both steps give the same. Two holes are not the same: they are yet to be written. */
    boolean isTrivial() {
        return Modulo.areEqual(byOuter, byInner) && !Terms.hasHole(byOuter);
    }

    /** Both rules apply, and their results differ. */
    Formula disagreement() {
        return Formulas.and(List.of(condition, Formulas.not(new Formula.Equation(byOuter, byInner))));
    }

    CriticalPair under(Map<Variable, ? extends Term> bindings) {
        return new CriticalPair(
                outer,
                inner,
                Terms.substitute(peak, bindings),
                Terms.substitute(byOuter, bindings),
                Terms.substitute(byInner, bindings),
                Formulas.substitute(condition, bindings));
    }
}
