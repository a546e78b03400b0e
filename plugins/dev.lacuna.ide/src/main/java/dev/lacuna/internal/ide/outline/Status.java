package dev.lacuna.internal.ide.outline;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;

/** A verdict as an icon or a colour shows it. */
public enum Status {
    /** There is no verdict, or none yet. */
    NONE,
    YES,
    NO,
    UNKNOWN,
    /** An operation with gaps that is marked {@code partial}. */
    PARTIAL;

    /** It follows the warnings: a covered operation is in order unless a call is known to get stuck. */
    static Status of(OperationReport operation) {
        if (operation.witness().isPresent()) {
            return operation.profile().isPartial() ? PARTIAL : NO;
        }
        return of(operation.covered());
    }

    public static Status of(Verdict<Witness> verdict) {
        if (verdict.isProved()) {
            return YES;
        }
        return verdict.counterexample().isPresent() ? NO : UNKNOWN;
    }
}
