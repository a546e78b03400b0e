package dev.lacuna.internal.formats.maude.mixfix;

import dev.lacuna.internal.formats.maude.model.Operator;
import java.util.List;

/**
 * One way to write an operator's terms.
 *
 * @param kind the kind of the result
 * @param repeats whether the last argument may be followed by more, as in {@code gcd(a, b, c)}
 */
record Production(List<Slot> slots, String kind, int precedence, Operator operator, boolean repeats) {
    /** Stands for one kind throughout a term of a polymorphic operator. */
    static final String ANY_KIND = "";

    /** A token, or a hole for a term of a kind with at most some precedence. */
    record Slot(String token, String kind, int bound) {
        static Slot of(String token) {
            return new Slot(token, ANY_KIND, 0);
        }

        static Slot hole(String kind, int bound) {
            return new Slot("", kind, bound);
        }

        boolean isHole() {
            return token.isEmpty();
        }
    }
}
