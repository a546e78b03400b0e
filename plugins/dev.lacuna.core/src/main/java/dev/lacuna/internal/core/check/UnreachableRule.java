package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.coverage.Reachability;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Terms;

/** The problem at a rule that can rewrite no call on values. */
final class UnreachableRule {
    private UnreachableRule() {}

    static Problem problem(LocatedSpec spec, Rule rule, Reachability.Cause cause) {
        return new Problem(
                Code.UNREACHABLE_RULE,
                spec.places().of(rule),
                "this rule rewrites no call on values: " + explain(cause, spec));
    }

    private static String explain(Reachability.Cause cause, LocatedSpec spec) {
        if (cause instanceof Reachability.NoValue none) {
            return "no value matches "
                    + spec.printer().declaring(Terms.variables(none.argument())).term(none.argument());
        }
        return cause instanceof Reachability.NothingLeft
                ? "the other rules leave no case for `otherwise`"
                : "no values meet all that it asks for";
    }
}
