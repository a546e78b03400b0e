package dev.lacuna.internal.ide.navigate;

import dev.lacuna.internal.ide.edit.Change;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The outcome of a rename. */
public sealed interface Renaming {
    /** The change for each path, to the text that the project has for it, or the given file. */
    record Changes(Map<String, Change> byPath) implements Renaming {
        public Changes {
            byPath = Collections.unmodifiableMap(new TreeMap<>(byPath));
        }
    }

    /** Why it cannot be done, as a sentence for the user. */
    record Refused(String reason) implements Renaming {}
}
