package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the fixes to offer. It writes no edits, and only two assists analyse anything, within a few steps. */
public final class Fixes {
    private Fixes() {}

    /**
     * For a caret: the fixes for the problems or the operation that it is on, or else for the problems that start on its
     * line; then the assists. An unchecked file gives those that need no verdict.
     */
    public static List<Fix> at(LacunaProject project, CheckedFile file, int offset) {
        if (offset < 0 || offset > file.text().length()) {
            return List.of();
        }
        Span line = Span.between(TextLines.start(file.text(), offset), TextLines.end(file.text(), offset));
        List<Fix> onName = find(project, file, span -> span.touches(offset), gap -> isNamed(gap, file.read(), offset));
        List<Fix> fixes =
                onName.isEmpty() ? find(project, file, span -> line.touches(span.offset()), gap -> false) : onName;
        Stream<Fix> assists = Stream.of(
                        SplitRule.at(file.read(), offset),
                        NegatePredicate.at(file.read(), offset),
                        FreeConstructors.at(project, file.read(), offset))
                .flatMap(Optional::stream);
        return Stream.concat(fixes.stream(), assists).toList();
    }

    /** The fixes for the problems with exactly this span, as a marker has it. */
    public static List<Fix> forProblem(LacunaProject project, CheckedFile file, Span problem) {
        return find(project, file, problem::equals, gap -> false);
    }

    /** Whether a problem with the code can have a fix. */
    public static boolean mayFix(Code code) {
        return code == Code.INCOMPLETE || code == Code.UNRESOLVED || code == Code.UNREACHABLE_RULE;
    }

    /** The fix that adds the rule for one of the missing cases of an operation in the file's report. */
    public static Fix addCase(CheckedFile file, OperationReport operation, int index) {
        LinkedSpec spec = file.read().specAt(operation.span().offset()).orElseThrow();
        return AddOneRule.fix(new Gap(file.read(), spec, operation), index);
    }

    /** The fix that closes all gaps of an operation in the file's report with one rule, if there can be such a rule. */
    public static Optional<Fix> addOtherwise(CheckedFile file, OperationReport operation) {
        LinkedSpec spec = file.read().specAt(operation.span().offset()).orElseThrow();
        return AddOtherwiseRule.offer(new Gap(file.read(), spec, operation));
    }

    private static List<Fix> find(
            LacunaProject project, CheckedFile file, Predicate<Span> wanted, Predicate<Gap> alsoWanted) {
        List<Fix> fixes = new ArrayList<>();
        for (Problem problem : file.report().problems()) {
            if (problem.code() == Code.UNRESOLVED && wanted.test(problem.span())) {
                Unknown.at(file.read(), problem.span()).ifPresent(unknown -> {
                    fixes.addAll(AddImport.offer(project, unknown));
                    fixes.addAll(DeclareName.offer(unknown));
                });
            } else if (problem.code() == Code.UNREACHABLE_RULE && wanted.test(problem.span())) {
                fixes.add(RemoveRule.fix(file.read(), problem.span()));
            }
        }
        Gap.allIn(file)
                .filter(gap -> wanted.test(gap.operation().span()) || alsoWanted.test(gap))
                .forEach(gap -> {
                    int first = fixes.size();
                    AddMissingRules.offer(gap).ifPresent(fixes::add);
                    fixes.addAll(AddOneRule.offer(gap));
                    AddOtherwiseRule.offer(gap)
                            .ifPresent(fix -> fixes.add(gap.isEndless() ? first : fixes.size(), fix));
                    AddFalseCases.offer(gap).ifPresent(fixes::add);
                    MarkPartial.offer(gap).ifPresent(fixes::add);
                    MakeConstructor.offer(gap).ifPresent(fixes::add);
                });
        return fixes;
    }

    private static boolean isNamed(Gap gap, ReadFile file, int offset) {
        return file.occurrenceAt(offset)
                        .filter(name -> name.definition()
                                .subject()
                                .equals(new Definition.OfProfile(gap.operation().profile())))
                        .isPresent()
                && file.specAt(offset).equals(Optional.of(gap.spec()));
    }
}
