package dev.lacuna.internal.formats.trs;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a condition asks of its two sides. */
public enum Relation {
    /** The left one rewrites to the right one. */
    ORIENTED,
    /** Both rewrite to one term. */
    JOIN,
    /** Steps in either direction lead from one to the other. */
    SEMI_EQUATIONAL;

    public static Optional<Relation> named(String word) {
        return Arrays.stream(values())
                .filter(relation -> relation.word().equalsIgnoreCase(word))
                .findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
