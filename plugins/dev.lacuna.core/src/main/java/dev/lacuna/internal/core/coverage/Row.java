package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a rule still asks of a call. Columns that it accepts whole are left out, so an empty row covers everything. */
final class Row {
    /** A linear pattern that the value in a column must match. */
    record Cell(Column column, Term pattern) {}

    private final List<Cell> cells;
    private final int hash;

    /** Takes the list over. */
    Row(List<Cell> cells) {
        cells.sort((first, second) -> first.column().id() - second.column().id());
        int mixed = 0;
        for (Cell cell : cells) {
            mixed = Integer.rotateLeft(
                    (mixed + 31 * cell.column().id() + cell.pattern().hashCode()) * 0x9E3779B1, 15);
        }
        this.cells = cells;
        this.hash = mixed;
    }

    List<Cell> cells() {
        return cells;
    }

    @Nullable
    Term patternAt(Column column) {
        for (Cell cell : cells) {
            if (cell.column().equals(column)) {
                return cell.pattern();
            }
        }
        return null;
    }

    List<Cell> without(Column column) {
        List<Cell> others = new ArrayList<>(cells.size() + 1);
        for (Cell cell : cells) {
            if (!cell.column().equals(column)) {
                others.add(cell);
            }
        }
        return others;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Row that && hash == that.hash && cells.equals(that.cells));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
