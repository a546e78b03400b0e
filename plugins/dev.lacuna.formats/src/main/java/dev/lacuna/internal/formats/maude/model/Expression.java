package dev.lacuna.internal.formats.maude.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A parsed term. An operator stands for its whole family, whichever module the term ends up in. */
public sealed interface Expression {
    default List<Expression> arguments() {
        return List.of();
    }

    /** A variable. */
    record Var(String name, String sort) implements Expression {
        /** Unbound, it is a right side that is still to be written. */
        public static final String OPEN = "?";
    }

    /** An operator with its arguments. */
    record Call(Operator operator, List<Expression> arguments) implements Expression {}

    /** A positive number, a string, a quoted identifier or a float, with the special operator that admits it. */
    record Literal(Operator operator, String text) implements Expression {}

    /** {@code term :: sort}. */
    record SortTest(Expression term, String sort) implements Expression {
        @Override
        public List<Expression> arguments() {
            return List.of(term);
        }
    }

    /** The operator at the top, if there is one. */
    default Optional<Operator> head() {
        return this instanceof Call call
                ? Optional.of(call.operator())
                : this instanceof Literal literal ? Optional.of(literal.operator()) : Optional.empty();
    }

    /** This and all that is inside it, from left to right. */
    default List<Expression> parts() {
        List<Expression> parts = new ArrayList<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Expression next = pending.pop();
            parts.add(next);
            for (int i = next.arguments().size() - 1; i >= 0; i--) {
                pending.push(next.arguments().get(i));
            }
        }
        return parts;
    }

    default List<Var> variables() {
        return parts().stream()
                .filter(Var.class::isInstance)
                .map(Var.class::cast)
                .toList();
    }

    /** Rebuilds the term from the leaves up, replacing each part by its image. */
    default Expression map(UnaryOperator<Expression> image) {
        List<Expression> images = new ArrayList<>();
        for (Expression argument : arguments()) {
            images.add(argument.map(image));
        }
        return image.apply(
                this instanceof Call call
                        ? new Call(call.operator(), List.copyOf(images))
                        : this instanceof SortTest test ? new SortTest(images.get(0), test.sort()) : this);
    }
}
