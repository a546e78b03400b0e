package dev.lacuna.internal.formats.maude.model;

import java.util.List;
import java.util.function.UnaryOperator;

/** One of the parts of a condition that {@code /\} joins. */
public sealed interface Condition {
    List<Expression> terms();

    Condition map(UnaryOperator<Expression> image);

    /** {@code left = right}, or {@code left := right} if it is matching. */
    record Equal(Expression left, Expression right, boolean matching) implements Condition {
        @Override
        public List<Expression> terms() {
            return List.of(left, right);
        }

        @Override
        public Condition map(UnaryOperator<Expression> image) {
            return new Equal(image.apply(left), image.apply(right), matching);
        }
    }

    /** A Boolean term, or {@code term : Sort} as a sort test. */
    record Holds(Expression term) implements Condition {
        @Override
        public List<Expression> terms() {
            return List.of(term);
        }

        @Override
        public Condition map(UnaryOperator<Expression> image) {
            return new Holds(image.apply(term));
        }
    }
}
