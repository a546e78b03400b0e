package dev.lacuna.internal.ide.outline;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.language.CheckedFile;
import java.util.List;
import java.util.Optional;

/**
 * A line of the outline. A spec has its declarations below it, and a symbol the rules that start with it.
 *
 * @param detail what follows the label, such as a profile; it may be empty
 * @param span the whole declaration
 * @param name the part of it to select
 * @param verdict the status in words, or the empty string
 */
public record OutlineItem(
        String label,
        String detail,
        Kind kind,
        Span span,
        Span name,
        Status status,
        String verdict,
        List<OutlineItem> children) {
    public OutlineItem {
        children = List.copyOf(children);
    }

    /** What is declared. */
    public enum Kind {
        SPEC,
        IMPORT,
        SORT,
        CONSTRUCTOR,
        OPERATION,
        RULE,
        QUERY
    }

    static OutlineItem ofSpec(
            String label, Span span, Span name, Optional<SpecReport> report, List<OutlineItem> children) {
        return new OutlineItem(
                label.isEmpty() ? "spec" : label,
                "",
                Kind.SPEC,
                span,
                name,
                report.map(found -> Status.of(found.complete())).orElse(Status.NONE),
                report.map(found -> "complete: " + found.complete().word() + ", terminating: "
                                + found.terminating().word() + ", confluent: "
                                + found.confluent().word())
                        .orElse(""),
                children);
    }

    static String verdictOn(OperationReport operation) {
        return "covered: " + operation.covered().word() + ", convertible: "
                + operation.convertible().word();
    }

    /** The specs of the file. An unchecked one gives the same items without verdicts. */
    public static List<OutlineItem> allIn(CheckedFile file) {
        return file.read().specs().stream()
                .map(spec -> new SpecOutline(file, spec).item())
                .toList();
    }
}
