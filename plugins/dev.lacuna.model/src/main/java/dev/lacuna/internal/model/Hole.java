package dev.lacuna.internal.model;

/** A {@code ?}: a part of a right side that is still to be written. */
public record Hole(Sort sort) implements Term {
    @Override
    public boolean isConstructorTerm() {
        return false;
    }
}
