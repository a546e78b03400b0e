package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.verdict.Verdict;
import java.util.List;

/**
 * The verdicts on one spec.
 *
 * @param operations one for each {@code op} profile that the spec declares
 * @param inherited the operations of extended specs that are not shown to be covered here
 */
public record SpecReport(
        LocatedSpec spec,
        Verdict<Witness> complete,
        Verdict<Witness> terminating,
        Verdict<Witness> confluent,
        List<OperationReport> operations,
        List<OperationReport> inherited,
        List<QueryReport> queries) {
    public SpecReport {
        operations = List.copyOf(operations);
        inherited = List.copyOf(inherited);
        queries = List.copyOf(queries);
    }
}
