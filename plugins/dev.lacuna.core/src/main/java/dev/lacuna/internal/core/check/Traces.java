package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.stream.IntStream;

/** Prints a sequence of rewrite steps. */
final class Traces {
    private Traces() {}

    static List<String> lines(List<Term> trace, Printer printer) {
        return IntStream.range(0, trace.size())
                .mapToObj(i -> (i == 0 ? "" : "-> ") + printer.term(trace.get(i)))
                .toList();
    }
}
