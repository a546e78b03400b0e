package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.kernel.Fact.Mode;
import java.util.List;
import java.util.function.Predicate;

/** A goal on which a test tries steps. */
record Case(Goal goal) {
    /** The goals are written without the values and normal forms that this one has already. */
    void leaves(Step step, String... expected) {
        List<Fact> before = List.copyOf(goal.facts());
        Predicate<Fact> isOld = fact -> fact instanceof Fact.Is is
                && (is.mode() == Mode.VALUE || is.mode() == Mode.NORMAL)
                && before.contains(fact);
        assertEquals(
                List.of(expected),
                goal.after(step).stream()
                        .map(left -> Printer.show(left.without(isOld)))
                        .toList());
        assertEquals(before, goal.facts());
    }

    void isClosedBy(Step step) {
        leaves(step);
    }

    void rejects(Step step, String reason) {
        assertRejected(reason, () -> goal.after(step));
    }

    Case after(Step step, int branch) {
        return new Case(goal.after(step).get(branch));
    }
}
