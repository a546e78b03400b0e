package dev.lacuna.internal.core.report;

import java.util.Locale;

/** The kinds of problem, each with the severity that it usually has. */
public enum Code {
    SYNTAX(Severity.ERROR),
    UNRESOLVED(Severity.ERROR),
    SORT_ERROR(Severity.ERROR),
    DUPLICATE(Severity.ERROR),
    IMPORT_CYCLE(Severity.ERROR),
    BAD_RULE(Severity.ERROR),
    ENCODING(Severity.ERROR),
    LIMIT(Severity.ERROR),
    UNSUPPORTED(Severity.ERROR),
    INCOMPLETE(Severity.WARNING),
    NOT_CONVERTIBLE(Severity.WARNING),
    UNREACHABLE_RULE(Severity.WARNING),
    OVERLAP(Severity.WARNING),
    NONTERMINATION(Severity.WARNING),
    EMPTY_SORT(Severity.WARNING),
    NOT_PROTECTED(Severity.WARNING),
    HOLE(Severity.WARNING),
    CHECK_FAILED(Severity.WARNING),
    UNDECIDED(Severity.WARNING),
    INFERRED(Severity.INFORMATION);

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    /** The published spelling, such as {@code sort-error}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
