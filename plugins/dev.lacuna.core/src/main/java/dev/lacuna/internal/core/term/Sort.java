package dev.lacuna.internal.core.term;

/** A sort. Within one signature, sorts are told apart by name. */
public record Sort(String name) {
    /** The sort of a term to which no profile applies. It is in no signature, and below no other sort. */
    public static final Sort NONE = new Sort("");

    @Override
    public String toString() {
        return name;
    }
}
