package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.source.Stubs;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.ide.foreign.Finding;
import dev.lacuna.internal.ide.foreign.Words;
import dev.lacuna.internal.model.Profile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The fixes in a file of another format. Its reader writes the rules, and one that it cannot write is not offered. */
public record ForeignFixes(Stubs stubs, FileReport report) {
    /** For a caret: those for the operation that it is on, or else for the ones that are marked on its line. */
    public List<Fix> at(String text, Words words, int offset) {
        if (offset < 0 || offset > text.length()) {
            return List.of();
        }
        Span line = Span.between(TextLines.start(text, offset), TextLines.end(text, offset));
        List<Finding> named = words.at(offset).stream()
                .flatMap(word -> Finding.on(word, report))
                .toList();
        List<Fix> onName = find(gap -> gap.operation().span().touches(offset) || named.contains(gap));
        return onName.isEmpty()
                ? find(gap -> line.touches(gap.operation().span().offset()))
                : onName;
    }

    public List<Fix> forProblem(Span problem) {
        return find(gap -> gap.operation().span().equals(problem));
    }

    /** Fixes to be combined. They leave partial operations alone, and take one of those that share a name. */
    public List<Fix> round() {
        Set<String> taken = new HashSet<>();
        return DeepStack.call(() -> Finding.allIn(report)
                .filter(gap -> gap.isGap()
                        && !gap.operation().profile().isPartial()
                        && taken.add(gap.operation().profile().name()))
                .flatMap(gap -> offers(gap).stream().limit(1))
                .toList());
    }

    private List<Fix> find(Predicate<Finding> wanted) {
        return DeepStack.call(() -> Finding.allIn(report)
                .filter(Finding::isGap)
                .filter(wanted)
                .flatMap(gap -> offers(gap).stream())
                .toList());
    }

    private List<Fix> offers(Finding gap) {
        OperationReport operation = gap.operation();
        List<MissingCase> cases = operation.missing().stream()
                .filter(missing ->
                        !stubs.missingRules(gap.spec(), List.of(missing)).isEmpty())
                .toList();
        List<Fix> fixes = new ArrayList<>();
        if (!cases.isEmpty()) {
            boolean more = operation.moreMissing()
                    || cases.size() < operation.missing().size();
            fixes.add(
                    fix(AddMissingRules.title(operation, cases.size(), more), Fix.Kind.ADD_MISSING_RULES, gap, cases));
        }
        if (operation.missing().size() > 1) {
            cases.stream()
                    .limit(AddOneRule.MOST_OFFERED)
                    .forEach(missing -> fixes.add(fix(
                            AddOneRule.title(operation, operation.missing().indexOf(missing)),
                            Fix.Kind.ADD_ONE_RULE,
                            gap,
                            List.of(missing))));
        }
        Specification spec = gap.spec().specification();
        if (AddOtherwiseRule.suits(spec, operation)
                && !stubs.otherwiseRule(gap.spec(), operation.profile()).isEmpty()) {
            fixes.add(
                    operation.hasEndlessGap(spec.signature()) ? 0 : fixes.size(),
                    fix(AddOtherwiseRule.title(operation), Fix.Kind.ADD_OTHERWISE_RULE, gap, List.of()));
        }
        return fixes;
    }

    private Fix fix(String title, Fix.Kind kind, Finding gap, List<MissingCase> cases) {
        Optional<Profile> otherwise =
                Optional.of(gap.operation().profile()).filter(profile -> kind == Fix.Kind.ADD_OTHERWISE_RULE);
        return new Fix(title, kind, gap.operation().span(), new ForeignRules(stubs, gap.spec(), cases, otherwise));
    }
}
