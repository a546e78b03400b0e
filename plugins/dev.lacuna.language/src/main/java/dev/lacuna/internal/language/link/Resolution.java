package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.Code;

/** What the name in an import came to. A spec has to be linked again only when one of these changes. */
public sealed interface Resolution {
    /** The spec that is meant. */
    record Found(LinkedSpec spec) implements Resolution {}

    /** There is no such spec, there are several, or it leads back to the importer. */
    record Failed(Code code, String message) implements Resolution {}
}
