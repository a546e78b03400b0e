package dev.lacuna.internal.core.report;

import java.util.List;

/**
 * The values of a sort.
 *
 * @param size a phrase such as {@code 3 values} or {@code infinitely many values}
 * @param first the smallest values
 * @param more whether there may be others than those
 */
public record SortReport(String size, List<String> first, boolean more) {
    public SortReport {
        first = List.copyOf(first);
    }
}
