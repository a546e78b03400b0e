package dev.lacuna.internal.model;

/** One of the infinitely many values of an opaque sort: {@code Elem#1}, {@code Elem#2} and so on. */
public record OpaqueValue(Sort sort, int index) implements Term {
    @Override
    public String toString() {
        return sort + "#" + index;
    }
}
