package dev.lacuna.internal.model;

import org.jspecify.annotations.Nullable;

/** A variable. Two with the same name and different sorts are different variables. */
public record Variable(String name, Sort sort) implements Term {
    /** No name that a user can write has a backquote in it. */
    static final String UNNAMED = "`";

    /** A variable that has no name of the user's: a {@code _}, or one that an analysis made. */
    public static Variable anonymous(int index, Sort sort) {
        return new Variable(index == 0 ? UNNAMED + "0" : UNNAMED + index, sort);
    }

    /** A variable that the kernel made. No rule or query has one of these. */
    public static Variable made(int index, Sort sort) {
        return new Variable(UNNAMED + "k" + index, sort);
    }

    public boolean isAnonymous() {
        return name.startsWith(UNNAMED);
    }

    @Override
    public boolean isGround() {
        return false;
    }

    // Written out for the same reason as in Sort.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Variable that && name.equals(that.name) && sort.equals(that.sort));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + sort.hashCode();
    }

    @Override
    public String toString() {
        return name + ":" + sort;
    }
}
