package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.SignatureFaults;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The errors at a subsort that closes a cycle, and at a profile that leaves a term without a least sort. */
final class BadSignature {
    private BadSignature() {}

    static List<Problem> check(LocatedSpec spec) {
        Specification specification = spec.specification();
        Printer printer = spec.printer();
        List<Problem> problems = new ArrayList<>();
        List<SignatureFaults.Cycle> cycles = new ArrayList<>(SignatureFaults.cycles(specification.signature()));
        Collections.reverse(cycles);
        Set<Sort> reported = new HashSet<>();
        for (SignatureFaults.Cycle cycle : cycles) {
            boolean inherited = isInherited(
                    specification,
                    used -> SignatureFaults.cycles(used).stream()
                            .anyMatch(other -> other.declaration().equals(cycle.declaration())));
            if (!inherited && Collections.disjoint(reported, cycle.path())) {
                reported.addAll(cycle.path());
                String path = cycle.path().stream().map(printer::sort).collect(Collectors.joining(" < "));
                problems.add(new Problem(
                        Code.SORT_ERROR, spec.places().of(cycle.declaration()), "the subsorts form a cycle: " + path));
            }
        }
        for (SignatureFaults.NoLeastSort fault : SignatureFaults.withoutLeastSort(specification.signature())) {
            if (!isInherited(
                    specification,
                    used -> SignatureFaults.withoutLeastSort(used).stream()
                            .anyMatch(other -> other.second().equals(fault.second())))) {
                problems.add(new Problem(
                        Code.SORT_ERROR,
                        spec.places().of(fault.second()),
                        printer.term(fault.term()) + " has no least sort: it is both "
                                + printer.sort(fault.first().result()) + " and "
                                + printer.sort(fault.second().result())
                                + "; declare a profile for it whose result is below both"));
            }
        }
        return problems;
    }

    /** A fault that an import has already is reported there. */
    private static boolean isInherited(Specification specification, Predicate<Signature> hasFault) {
        return specification.imports().stream()
                .map(used -> used.specification().signature())
                .anyMatch(hasFault);
    }
}
