package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Map;

/**
 * The verdicts on one spec.
 *
 * @param operations one for each {@code op} profile that the spec declares
 * @param inherited the operations of extended specs that are not shown to be covered here
 * @param sorts the values of each sort that the spec mentions, where they could be worked out
 * @param unreachable a theorem for each rule that rewrites no call on values
 */
public record SpecReport(
        LocatedSpec spec,
        Verdict<Witness> complete,
        Verdict<Witness> terminating,
        Verdict<Witness> confluent,
        List<OperationReport> operations,
        List<OperationReport> inherited,
        List<QueryReport> queries,
        Map<Sort, SortReport> sorts,
        List<Theorem> unreachable) {
    public SpecReport {
        operations = List.copyOf(operations);
        inherited = List.copyOf(inherited);
        queries = List.copyOf(queries);
        sorts = Map.copyOf(sorts);
        unreachable = List.copyOf(unreachable);
    }
}
