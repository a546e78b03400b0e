package dev.lacuna.internal.ide.edit;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The outcome of a refactoring. */
public sealed interface Revision {
    /** The change for each path, to the text that the project has for it, or the given file. */
    record Changes(Map<String, Change> byPath) implements Revision {
        public Changes {
            byPath = Collections.unmodifiableMap(new TreeMap<>(byPath));
        }
    }

    /** Why it cannot be done, as a sentence for the user. */
    record Refused(String reason) implements Revision {}
}
