package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.convertibility.StuckCall;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The problem at an operation that is covered, but has a call that cannot reach a value, or may have. */
final class NotConvertible {
    private NotConvertible() {}

    static Optional<Problem> check(OperationReport operation) {
        if (operation.covered().counterexample().isPresent()) {
            return Optional.empty();
        }
        String name = "`" + operation.profile().name() + "`";
        return operation
                .convertible()
                .counterexample()
                .map(witness -> new Problem(
                                Code.NOT_CONVERTIBLE,
                                operation.span(),
                                name + " does not always give a value: " + witness.text() + " cannot reach one")
                        .withNotes(witness.notes()))
                .or(() -> operation
                        .convertible()
                        .whyUnknown()
                        .filter(reason -> operation.covered().isProved())
                        .map(reason -> new Problem(
                                        Code.UNDECIDED,
                                        operation.span(),
                                        "cannot tell whether " + name + " always gives a value: " + reason)
                                .as(Severity.INFORMATION)))
                .map(problem -> operation.profile().isPartial() ? problem.as(Severity.INFORMATION) : problem);
    }

    static Witness witness(StuckCall stuck, Printer printer) {
        List<String> notes =
                new ArrayList<>(stuck.trace().size() > 1 ? Traces.lines(stuck.trace(), printer) : List.of());
        Term last = stuck.trace().get(stuck.trace().size() - 1);
        if (stuck.end().isEmpty()) {
            notes.add("and so on for ever");
        } else if (!stuck.end().get().equals(last)) {
            notes.add("-> ... -> " + printer.term(stuck.end().get()));
        }
        stuck.end().filter(end -> stuck.trace().size() > 1).ifPresent(end -> notes.add("which no rule rewrites"));
        return new Witness(printer.term(stuck.call()), notes);
    }
}
