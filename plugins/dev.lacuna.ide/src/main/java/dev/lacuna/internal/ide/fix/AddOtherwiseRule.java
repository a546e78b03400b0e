package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Symbol;
import java.util.Optional;

/** Closes all gaps of an operation with one rule. An operation with no rule needs a plain one, not this. */
final class AddOtherwiseRule {
    private AddOtherwiseRule() {}

    static Optional<Fix> offer(Gap gap) {
        Specification spec = gap.spec().specification();
        if (!suits(spec, gap.operation())) {
            return Optional.empty();
        }

        return Optional.of(gap.fix(
                title(gap.operation()),
                Fix.Kind.ADD_OTHERWISE_RULE,
                draft -> draft.addRule(new MissingCase(anyCall(gap), Formula.TRUE), true)));
    }

    static Application anyCall(Gap gap) {
        Profile profile = gap.operation().profile();
        return gap.spec()
                .specification()
                .signature()
                .symbol(profile)
                .apply(profile.arguments().stream()
                        .map(new FreshVariables("otherwise")::next)
                        .toList());
    }

    static String title(OperationReport operation) {
        return "Add an `otherwise` rule for "
                + Unexpected.quote(operation.profile().name());
    }

    static boolean suits(Specification spec, OperationReport operation) {
        Symbol symbol = spec.signature().symbol(operation.profile());
        boolean hasRule = spec.closure().stream()
                .flatMap(part -> part.own().rules().stream())
                .anyMatch(rule ->
                        symbol.profiles().contains(rule.head().profiles().get(0)));
        // The rule would rewrite the values that a constructor profile of the symbol builds.
        return (hasRule || operation.hasEndlessGap(spec.signature())) && !symbol.hasConstructor();
    }
}
