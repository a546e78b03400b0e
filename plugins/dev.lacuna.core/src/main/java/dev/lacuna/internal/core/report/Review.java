package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.convertibility.StuckCall;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import java.util.List;

/**
 * Where a format gives its rules another meaning than Lacuna does, its reader looks over each result before it is
 * reported, and withdraws what does not carry over.
 */
public interface Review {
    /** For a file that means just what its spec does. */
    Review NONE = new Review() {};

    default Coverage coverage(Profile operation, Coverage found, Budget budget) {
        return found;
    }

    default Verdict<StuckCall> convertibility(Profile operation, Verdict<StuckCall> found) {
        return found;
    }

    default Verdict<Loop> termination(Verdict<Loop> found) {
        return found;
    }

    default Confluence confluence(Confluence found, Budget budget) {
        return found;
    }

    /** Whether the rule rewrites no call on values in the file if it rewrites none in the spec. */
    default boolean keepsUnreachable(Rule rule) {
        return true;
    }

    /** What the file says and its spec does not, each as a clause. A conversion loses these. */
    default List<String> unmodelled() {
        return List.of();
    }
}
