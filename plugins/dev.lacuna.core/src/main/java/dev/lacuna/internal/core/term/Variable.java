package dev.lacuna.internal.core.term;

/** A variable. Two with the same name and different sorts are different variables. */
public record Variable(String name, Sort sort) implements Term {
    /** No name that a user can write has a backquote in it. */
    static final String UNNAMED = "`";

    /** A variable that has no name of the user's: a {@code _}, or one that an analysis made. */
    public static Variable anonymous(int index, Sort sort) {
        return new Variable(UNNAMED + index, sort);
    }

    public boolean isAnonymous() {
        return name.startsWith(UNNAMED);
    }

    @Override
    public boolean isGround() {
        return false;
    }

    @Override
    public String toString() {
        return name + ":" + sort;
    }
}
