package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.budget.Budget;
import java.util.List;
import java.util.Optional;

/**
 * Where a format gives its rules another meaning than Lacuna does, its reader looks over each finding before it is reported.
 * It can withdraw one, and can do nothing else.
 */
@FunctionalInterface
public interface Review {
    /** For a file that means just what its spec does. */
    Review NONE = (finding, budget) -> Optional.empty();

    /** The answer to each kind of finding that a reader does not know, so that a new analysis starts out withdrawn. */
    Optional<String> UNREVIEWED = Optional.of("it is not known to mean the same in this format");

    /** Why the finding may be false of the file, if it may. Giving up withdraws it too. */
    Optional<String> objection(Finding finding, Budget budget);

    /** What the file says and its spec does not, each as a clause. A conversion loses these. */
    default List<String> unmodelled() {
        return List.of();
    }
}
