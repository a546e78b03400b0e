package dev.lacuna.internal.core.report;

import java.util.Locale;

/** How much a problem matters. */
public enum Severity {
    ERROR,
    WARNING,
    INFORMATION;

    /** The spelling in JSON and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
