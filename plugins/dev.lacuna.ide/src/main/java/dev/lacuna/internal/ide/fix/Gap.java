package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An operation that is not covered, and the spec that its rules are missing from. */
record Gap(ReadFile file, LinkedSpec spec, OperationReport operation) {
    /** Those of imported operations that an extension leaves uncovered are among them. */
    static Stream<Gap> allIn(CheckedFile file) {
        return file.read().specs().stream()
                .flatMap(spec -> file.reportOn(spec).stream()
                        .flatMap(report -> Stream.concat(report.operations().stream(), report.inherited().stream()))
                        .filter(operation -> !operation.missing().isEmpty()
                                || operation.covered().counterexample().isPresent())
                        .map(operation -> new Gap(file.read(), spec, operation)));
    }

    /** Whether its listed cases are only samples, so that it takes an {@code otherwise} rule to close it. */
    boolean isEndless() {
        return operation.hasEndlessGap(spec.specification().signature());
    }

    String quotedName() {
        return Unexpected.quote(operation.profile().name());
    }

    /** Whether the spec declares the operation itself, with no word that it may have gaps. */
    boolean isOwnAndTotal() {
        return !operation.profile().isPartial()
                && spec.specification().own().profiles().contains(operation.profile());
    }

    Fix fix(String title, Fix.Kind kind, Consumer<SpecDraft> work) {
        return new Fix(title, kind, file, operation.span(), draft -> work.accept(draft.in(spec)));
    }
}
