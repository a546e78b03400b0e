package dev.lacuna.internal.model;

import org.jspecify.annotations.Nullable;

/** A sort. Within one signature, sorts are told apart by name. */
public record Sort(String name) {
    /** The sort of a term to which no profile applies. It is in no signature, and below no other sort. */
    public static final Sort NONE = new Sort("");

    /** The integers, in a signature where this sort is numeric. */
    public static final Sort INT = new Sort("Int");

    /** The results of the built-in comparisons. */
    public static final Sort BOOL = new Sort("Bool");

    // Written out, since the generated ones are slow until they are compiled, and most checks are over by then.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Sort that && name.equals(that.name));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
