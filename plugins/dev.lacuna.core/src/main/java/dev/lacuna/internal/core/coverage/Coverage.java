package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Application;
import java.util.List;

/**
 * Whether an operation is covered, and if not, where.
 *
 * @param verdict its witness is a smallest call on values that no rule rewrites
 * @param moreMissing whether {@code missing} may not be all: it is full, or a part of the calls was left undecided
 */
public record Coverage(Verdict<Application> verdict, List<MissingCase> missing, boolean moreMissing) {
    public Coverage {
        missing = List.copyOf(missing);
    }

    public static Coverage unknown(String reason) {
        return new Coverage(Verdict.unknown(reason), List.of(), false);
    }
}
