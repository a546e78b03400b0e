package dev.lacuna.internal.model;

/** A literal of a numeric sort. */
public record Numeral(Sort sort, RealNumber value) implements Term {
    public String text() {
        return value.text();
    }
}
