package dev.lacuna.internal.core.report;

import java.util.List;

/**
 * A counterexample, printed.
 *
 * @param text a ground term, or for a formula the assignment that falsifies it
 * @param notes lines that show why it is one, such as a rewrite trace
 */
public record Witness(String text, List<String> notes) {
    public Witness {
        notes = List.copyOf(notes);
    }

    public Witness(String text) {
        this(text, List.of());
    }
}
