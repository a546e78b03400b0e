package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The verdicts on one {@code op} profile.
 *
 * @param span the operation's name; for an imported operation, the name in the {@code extend}
 * @param missing the uncovered cases, smallest first
 * @param missingText the same cases, printed
 * @param moreMissing whether the list was cut short
 */
public record OperationReport(
        Profile profile,
        Span span,
        Verdict<Witness> covered,
        Verdict<Witness> convertible,
        List<MissingCase> missing,
        List<String> missingText,
        boolean moreMissing) {
    public OperationReport {
        missing = List.copyOf(missing);
        missingText = List.copyOf(missingText);
    }

    /** The call that no rule rewrites, or else the one that cannot reach a value. */
    public Optional<Witness> witness() {
        return covered.counterexample().or(convertible::counterexample);
    }

    /**
     * Whether the listed cases are only samples of the gap. Under associativity no finite list of patterns may describe
     * it, and then each rule that is added brings up new cases.
     */
    public boolean hasEndlessGap(Signature signature) {
        if (!moreMissing && !missing.isEmpty()) {
            return false;
        }
        Set<Symbol> seen = new HashSet<>();
        Deque<Symbol> open = new ArrayDeque<>(List.of(signature.symbol(profile)));
        while (!open.isEmpty()) {
            Symbol symbol = open.pop();
            if (symbol.isAssociative()) {
                return true;
            }
            symbol.profiles().stream()
                    .flatMap(each -> each.arguments().stream())
                    .flatMap(sort -> signature.constructorsInKind(sort).stream())
                    .filter(seen::add)
                    .forEach(open::push);
        }
        return false;
    }
}
