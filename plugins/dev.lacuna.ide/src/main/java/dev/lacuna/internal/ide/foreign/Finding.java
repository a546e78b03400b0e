package dev.lacuna.internal.ide.foreign;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Profile;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts on an operation, and the spec in which they hold. */
public record Finding(LocatedSpec spec, OperationReport operation) {
    /** Those on imported operations that a spec leaves uncovered are among them. */
    public static Stream<Finding> allIn(FileReport report) {
        return report.specs().stream()
                .flatMap(spec -> Stream.concat(spec.operations().stream(), spec.inherited().stream())
                        .map(operation -> new Finding(spec.spec(), operation)));
    }

    /** For each operation that a word may mean, the verdicts in the word's spec, or else in the one that declares it. */
    public static Stream<Finding> on(Word word, FileReport report) {
        return on(word.profiles(), word.spec().specification(), report);
    }

    /** For each operation, the verdicts in a spec, or else in the one that declares it. */
    public static Stream<Finding> on(List<Profile> profiles, Specification here, FileReport report) {
        List<Specification> visible = here.closure();
        return profiles.stream()
                .flatMap(profile -> allIn(report)
                        .filter(finding -> finding.operation.profile().equals(profile))
                        .filter(finding -> finding.holdsIn(here)
                                || (visible.contains(finding.spec.specification())
                                        && finding.spec
                                                .specification()
                                                .own()
                                                .profiles()
                                                .contains(profile)))
                        .min(Comparator.comparing(finding -> !finding.holdsIn(here)))
                        .stream());
    }

    public boolean holdsIn(Specification specification) {
        return spec.specification().equals(specification);
    }

    public boolean isGap() {
        return operation.covered().counterexample().isPresent();
    }

    /** The sorts of a profile as most formats write them: {@code Nat Nat -> Nat}. */
    public static String sortsOf(Profile profile, LocatedSpec spec) {
        Printer printer = spec.printer();
        return profile.arguments().stream()
                        .map(sort -> printer.sort(sort) + " ")
                        .collect(Collectors.joining())
                + (profile.arguments().isEmpty() ? "" : "-> ")
                + printer.sort(profile.result());
    }
}
