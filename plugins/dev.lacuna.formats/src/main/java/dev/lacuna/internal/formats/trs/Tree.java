package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.report.Span;
import java.text.Normalizer;
import java.util.List;
import java.util.function.Consumer;

/**
 * A term as it was written. A quantifier has its variables first, each with its sort as an argument, and its body last.
 *
 * @param span the place of the name
 */
public record Tree(String name, Span span, List<Tree> arguments) {
    public Tree {
        name = Normalizer.normalize(name, Normalizer.Form.NFC);
        arguments = List.copyOf(arguments);
    }

    public Tree(String name, Span span) {
        this(name, span, List.of());
    }

    /** Visits this tree and all inside it, outermost and leftmost first. */
    public void walk(Consumer<Tree> visitor) {
        visitor.accept(this);
        for (Tree argument : arguments) {
            argument.walk(visitor);
        }
    }
}
