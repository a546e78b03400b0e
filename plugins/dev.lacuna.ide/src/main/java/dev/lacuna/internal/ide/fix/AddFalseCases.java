package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.transform.Predicates;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;

/** Completes a predicate under the closed-world assumption: what no rule makes true is false. */
final class AddFalseCases {
    private AddFalseCases() {}

    static Optional<Fix> offer(Gap gap) {
        Signature signature = gap.spec().specification().signature();
        OperationReport operation = gap.operation();
        if (!Predicates.includes(signature, operation.profile())
                || !AddOtherwiseRule.suits(gap.spec().specification(), operation)) {
            return Optional.empty();
        }
        Term falsity = Predicates.constant(signature, operation.profile().result(), false)
                .orElseThrow();
        // A list that is cut short would leave cases open.
        List<Rule> rules = operation.moreMissing() || operation.missing().isEmpty()
                ? List.of(new Rule(AddOtherwiseRule.anyCall(gap), falsity, Formula.TRUE, true))
                : operation.missing().stream()
                        .map(missing -> new Rule(missing.left(), falsity, missing.guard(), false))
                        .toList();
        return Optional.of(gap.fix(
                "Make " + gap.quotedName() + " `false` in the missing cases",
                Fix.Kind.ADD_FALSE_CASES,
                draft -> rules.forEach(rule -> draft.addRule(rule, signature))));
    }
}
