package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Map;

/** States, for each claim that is proved by cases, what a counterexample would be. */
public final class Counterexamples {
    private Counterexamples() {}

    public static Goal to(Claim claim, Context context) {
        Goal goal = new Goal(context);
        if (claim instanceof Claim.Covered covered) {
            return goal.supposing(Mode.STUCK, goal.generalCall(covered.operation()));
        } else if (claim instanceof Claim.Convertible convertible) {
            Application call = goal.generalCall(convertible.operation());
            return goal.supposing(Mode.VALUE, call.arguments()).supposing(Mode.INCONVERTIBLE, call);
        } else if (claim instanceof Claim.Unreachable unreachable) {
            return application(unreachable.rule(), goal);
        } else if (claim instanceof Claim.Reducible reducible) {
            require(!Terms.hasHole(reducible.term()), "the term has a hole");
            return goal.supposing(
                    Mode.NORMAL, Terms.substitute(reducible.term(), goal.fresh(Terms.variables(reducible.term()))));
        }
        require(claim instanceof Claim.Valid, "cases prove no claim of the kind", claim);
        Formula formula = ((Claim.Valid) claim).formula();
        Map<Variable, Term> names = goal.fresh(Formulas.freeVariables(formula));
        return goal.supposing(Mode.VALUE, names.values()).assuming(Formulas.not(formula), names);
    }

    private static Goal application(Rule rule, Goal goal) {
        goal.system().requireRule(rule);
        require(!rule.head().isLoose(), "the rule can match a call of another shape", rule.left());
        Map<Variable, Term> names = goal.fresh(Terms.variables(rule.left()));
        Term call = Terms.substitute(rule.left(), names);
        goal.supposing(Mode.VALUE, call.arguments()).assuming(rule.closedGuard(), names);
        return rule.otherwise() ? goal.supposing(Mode.UNMATCHED, call) : goal;
    }
}
