package dev.lacuna.internal.formats.maude.mixfix;

import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The readings of some tokens as a term of one kind and precedence. It keeps one, and knows whether there are more. */
final class Node {
    private static final int MAX_RIVALS = 8;

    final int start;
    final int end;
    final String kind;
    final int precedence;
    int depth;

    private List<Node> children;
    private Function<List<Expression>, Expression> build;
    private boolean arithmetic;
    private boolean ambiguous;
    private boolean doubtful;
    private List<Node> rivals = List.of();

    /** The tokens from {@code start} up to {@code end}, and what they are read as. */
    record Shape(int start, int end, String kind, int precedence) {}

    Node(Shape shape, List<Node> children, Function<List<Expression>, Expression> build) {
        this.start = shape.start();
        this.end = shape.end();
        this.kind = shape.kind();
        this.precedence = shape.precedence();
        this.children = children;
        this.build = build;
        depth = 1;
        children.forEach(child -> depth = Math.max(depth, child.depth + 1));
    }

    /** Marks it as a call of a built-in infix operator that gives a number. */
    void markArithmetic() {
        arithmetic = true;
    }

    /** Takes note of another reading. Of {@code a + b - c}, Maude takes the one that groups to the left. */
    void rival(Node other) {
        ambiguous = true;
        if (rivals.size() < MAX_RIVALS) {
            rivals = Stream.concat(rivals.stream(), Stream.of(other)).toList();
        }
        doubtful |= !arithmetic || !other.arithmetic;
        if (!doubtful && other.children.get(0).end > children.get(0).end) {
            children = other.children;
            build = other.build;
            depth = other.depth;
        }
    }

    /** The operator at the top of each reading; none if there are too many to keep. */
    List<Operator> heads() {
        return rivals.size() == MAX_RIVALS
                ? List.of()
                : Stream.concat(Stream.of(this), rivals.stream())
                        .flatMap(node -> node.isParentheses()
                                ? node.children.get(0).heads().stream()
                                : node.expression((inner, term) -> {}).head().stream())
                        .toList();
    }

    private boolean isParentheses() {
        return children.size() == 1 && children.get(0).depth == depth;
    }

    boolean isAmbiguous() {
        return ambiguous;
    }

    /** Whether Maude may have chosen another reading. */
    boolean isDoubtful() {
        return doubtful;
    }

    /** Builds the term, and shows the visitor each node with its part of it. */
    Expression expression(BiConsumer<Node, Expression> visitor) {
        List<Expression> arguments = new ArrayList<>();
        for (Node child : children) {
            arguments.add(child.expression(visitor));
        }
        Expression built = build.apply(List.copyOf(arguments));
        visitor.accept(this, built);
        return built;
    }
}
