package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.termination.Loop;
import java.util.stream.Stream;

/** The problem at a rule that starts a loop. */
final class Nontermination {
    private Nontermination() {}

    static Witness witness(Loop loop, Printer printer) {
        return new Witness(
                printer.term(loop.trace().get(0)),
                Stream.concat(Traces.lines(loop.trace(), printer).stream(), Stream.of("and so on for ever"))
                        .toList());
    }

    /** A loop that starts with an imported rule is shown at the spec's name. */
    static Problem problem(LocatedSpec spec, Loop loop) {
        Witness witness = witness(loop, spec.printer());
        return new Problem(
                        Code.NONTERMINATION,
                        spec.places().of(loop.rule()),
                        "rewriting " + witness.text() + " can go on for ever")
                .withNotes(witness.notes());
    }
}
