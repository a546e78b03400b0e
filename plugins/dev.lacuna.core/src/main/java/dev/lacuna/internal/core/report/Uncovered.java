package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.spec.Specification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** An operation with a gap, and the spec that its rules are missing from. */
public record Uncovered(LocatedSpec spec, OperationReport operation) {
    /** Those that are not {@code partial}, and have a witness. */
    public static Stream<Uncovered> in(FileReport report) {
        return report.specs().stream()
                .flatMap(spec -> Stream.concat(spec.operations().stream(), spec.inherited().stream())
                        .filter(operation -> !operation.profile().isPartial()
                                && operation.covered().counterexample().isPresent())
                        .map(operation -> new Uncovered(spec.spec(), operation)));
    }

    /**
     * Gaps that can be filled at once. One case can be missing from two profiles of a symbol, or from a spec and from its extension.
     * Of such gaps this takes one, imported specs first, and the next check tells what is left of the others.
     */
    public static <G> List<G> independent(Stream<G> gaps, Function<G, Uncovered> subject) {
        Map<String, List<Uncovered>> takenByName = new HashMap<>();
        List<G> taken = new ArrayList<>();
        gaps.sorted(Comparator.comparingInt(
                        gap -> subject.apply(gap).spec.specification().closure().size()))
                .forEachOrdered(gap -> {
                    Uncovered later = subject.apply(gap);
                    List<Uncovered> namesakes = takenByName.computeIfAbsent(
                            later.operation.profile().name(), name -> new ArrayList<>());
                    if (namesakes.stream().noneMatch(later::mayBeCoveredWith)) {
                        namesakes.add(later);
                        taken.add(gap);
                    }
                });
        return taken;
    }

    private boolean mayBeCoveredWith(Uncovered earlier) {
        Specification own = spec.specification();
        return own.closure().contains(earlier.spec.specification())
                && own.signature().symbol(operation.profile()).profiles().contains(earlier.operation.profile());
    }
}
