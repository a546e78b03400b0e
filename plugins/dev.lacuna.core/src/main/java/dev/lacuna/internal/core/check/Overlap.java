package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.model.Rule;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The problem at the later of two rules that give one term two normal forms. */
final class Overlap {
    private Overlap() {}

    static Witness witness(Divergence divergence, Printer printer) {
        return new Witness(
                printer.term(divergence.term()),
                Stream.of(divergence.first(), divergence.second())
                        .map(end -> "-> ... -> " + printer.term(end))
                        .toList());
    }

    /** An imported rule has the place of the spec's name, which is before all rules. */
    static Span place(LocatedSpec spec, Divergence divergence) {
        return Collections.max(
                List.of(spec.places().of(divergence.outer()), spec.places().of(divergence.inner())),
                Comparator.comparingInt(Span::offset));
    }

    static Problem problem(LocatedSpec spec, Divergence divergence) {
        Printer printer = spec.printer().declaring(spec.specification().own().variables());
        Span place = place(spec, divergence);
        Rule other = place.equals(spec.places().of(divergence.outer())) ? divergence.inner() : divergence.outer();
        String message = printer.term(divergence.term()) + " has two normal forms, " + printer.term(divergence.first())
                + " and " + printer.term(divergence.second());
        return new Problem(Code.OVERLAP, place, message).withNotes(List.of("the other rule: " + printer.rule(other)));
    }
}
