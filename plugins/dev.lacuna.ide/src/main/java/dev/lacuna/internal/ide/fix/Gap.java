package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.OperationReport;

/** An operation with missing cases, and the position in its file of the spec that they are missing from. */
record Gap(int spec, OperationReport operation) {}
