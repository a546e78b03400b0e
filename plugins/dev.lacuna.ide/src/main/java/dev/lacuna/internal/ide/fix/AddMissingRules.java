package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The quick fix that writes a {@code -> ?} rule for each missing case that the report lists. */
public final class AddMissingRules {
    private AddMissingRules() {}

    /**
     * The fixes for a caret: for the operation whose name or warning it is on, or else for those whose warning is on
     * its line. Each applies to the checked text alone; after one, the others are out of date.
     */
    public static List<Fix> at(CheckedFile file, int offset) {
        if (offset < 0 || offset > file.text().length()) {
            return List.of();
        }
        List<Fix> onName = fixes(file, gap -> gap.operation().span().touches(offset) || isNamed(gap, file, offset));
        Span line = lineAround(file.text(), offset);
        return onName.isEmpty()
                ? fixes(file, gap -> line.touches(gap.operation().span().offset()))
                : onName;
    }

    /** Every operation with a listed case, the imported ones that an extension leaves uncovered included. */
    static Stream<Gap> gaps(CheckedFile file) {
        return Stream.iterate(0, spec -> spec < file.report().specs().size(), spec -> spec + 1)
                .flatMap(spec -> operations(file.report().specs().get(spec))
                        .filter(operation -> !operation.missing().isEmpty())
                        .map(operation -> new Gap(spec, operation)));
    }

    static Stream<OperationReport> operations(SpecReport spec) {
        return Stream.concat(spec.operations().stream(), spec.inherited().stream());
    }

    private static boolean isNamed(Gap gap, CheckedFile file, int offset) {
        var section = file.read().outline().sections().get(gap.spec());
        return file.read()
                        .outline()
                        .tokens()
                        .span(section.keyword(), section.last())
                        .touches(offset)
                && file.read()
                        .occurrenceAt(offset)
                        .filter(name -> name.definition()
                                .subject()
                                .equals(new Definition.OfProfile(gap.operation().profile())))
                        .isPresent();
    }

    private static List<Fix> fixes(CheckedFile file, Predicate<Gap> wanted) {
        List<Gap> gaps = gaps(file).filter(wanted).toList();
        return gaps.isEmpty()
                ? List.of()
                : DeepStack.call(() -> gaps.stream()
                        .map(gap -> new RuleWriter(file).write(title(gap.operation()), List.of(gap)))
                        .toList());
    }

    private static String title(OperationReport operation) {
        int count = operation.missing().size();
        String rules = count == 1 ? "missing rule" : count + " missing rules";
        return "Add the " + (operation.moreMissing() ? "first " : "") + rules + " for "
                + Unexpected.quote(operation.profile().name());
    }

    private static Span lineAround(String text, int offset) {
        return Span.between(Layout.lineStart(text, offset), Layout.lineEnd(text, offset));
    }
}
