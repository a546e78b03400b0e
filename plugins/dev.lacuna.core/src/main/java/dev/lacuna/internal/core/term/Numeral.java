package dev.lacuna.internal.core.term;

/** A literal of a numeric sort. */
public record Numeral(Sort sort, Quantity value) implements Term {
    public String text() {
        return value.text();
    }
}
