package dev.lacuna.internal.core.coverage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of rows, in the order of their hashes, so that two sets are compared in one pass. */
final class Rows {
    private static final Comparator<Row> BY_HASH = Comparator.comparingInt(Row::hashCode);

    private final Row[] rows;
    private final int hash;

    private Rows(Row[] rows) {
        this.rows = rows;
        this.hash = Arrays.hashCode(rows);
    }

    /** The union. The first list must be in order, and the second is sorted here. */
    static Rows of(List<Row> ordered, List<Row> more) {
        more.sort(BY_HASH);
        Row[] merged = new Row[ordered.size() + more.size()];
        int count = 0;
        for (int i = 0, j = 0; i < ordered.size() || j < more.size(); ) {
            boolean fromFirst = j == more.size()
                    || (i < ordered.size()
                            && ordered.get(i).hashCode() <= more.get(j).hashCode());
            Row next = fromFirst ? ordered.get(i++) : more.get(j++);
            if (count == 0 || !merged[count - 1].equals(next)) {
                merged[count++] = next;
            }
        }
        return new Rows(count == merged.length ? merged : Arrays.copyOf(merged, count));
    }

    List<Row> list() {
        return Arrays.asList(rows);
    }

    int size() {
        return rows.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rows that && hash == that.hash && Arrays.equals(rows, that.rows);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
