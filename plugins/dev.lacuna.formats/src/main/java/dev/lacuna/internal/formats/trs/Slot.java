package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.model.Sort;
import java.util.Optional;
import java.util.function.Supplier;

/** A place that has a sort. Places that must have the same one form a class, by union and find. */
final class Slot {
    private Slot parent = this;
    private int members = 1;
    private Optional<Sort> sort;

    Slot() {
        sort = Optional.empty();
    }

    Slot(Sort fixed) {
        sort = Optional.of(fixed);
    }

    Optional<Sort> sort() {
        return root().sort;
    }

    /** The class's sort, which it is given now if it has none. */
    Sort settle(Supplier<Sort> fresh) {
        Sort settled = sort().orElseGet(fresh);
        root().sort = Optional.of(settled);
        return settled;
    }

    /** Makes one class of two, unless they have different sorts. */
    boolean join(Slot other) {
        Slot larger = root();
        Slot smaller = other.root();
        if (larger.sort.isPresent() && smaller.sort.isPresent()) {
            return larger.sort.equals(smaller.sort);
        } else if (larger.members < smaller.members) {
            return smaller.join(larger);
        } else if (!larger.equals(smaller)) {
            smaller.parent = larger;
            larger.members += smaller.members;
            larger.sort = larger.sort.or(() -> smaller.sort);
        }
        return true;
    }

    private Slot root() {
        return parent.equals(this) ? this : parent.root();
    }
}
