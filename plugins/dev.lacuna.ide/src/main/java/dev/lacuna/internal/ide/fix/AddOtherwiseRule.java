package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.FreshVariables;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.verdict.MissingCase;
import java.util.Optional;

/** Closes all gaps of an operation with one rule. An operation with no rule needs a plain one, not this. */
final class AddOtherwiseRule {
    private AddOtherwiseRule() {}

    static Optional<Fix> offer(Gap gap) {
        Profile profile = gap.operation().profile();
        Symbol symbol = gap.spec().specification().signature().symbol(profile);
        boolean hasRule = gap.spec().specification().closure().stream()
                .flatMap(part -> part.own().rules().stream())
                .anyMatch(rule ->
                        symbol.profiles().contains(rule.head().profiles().get(0)));
        // The rule would rewrite the values that a constructor profile of the symbol builds.
        if (!hasRule || symbol.hasConstructor()) {
            return Optional.empty();
        }
        Application call = symbol.apply(profile.arguments().stream()
                .map(new FreshVariables("otherwise")::next)
                .toList());
        return Optional.of(gap.fix(
                "Add an `otherwise` rule for " + gap.quotedName(),
                Fix.Kind.ADD_OTHERWISE_RULE,
                draft -> draft.addRule(new MissingCase(call, Formula.TRUE), true)));
    }
}
