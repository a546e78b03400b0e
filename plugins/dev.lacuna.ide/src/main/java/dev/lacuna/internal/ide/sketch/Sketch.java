package dev.lacuna.internal.ide.sketch;

import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A part of a rule or a query, as well as it can be made out from its tokens. The parser proper gives up at the first
 * error, while an editor needs the shape of exactly such text.
 *
 * @param token the name or sign at the top. A missing operand has the token that stands in its place.
 * @param first the first token, not counting parentheses around it
 * @param parentheses how many closed pairs are around it
 */
public record Sketch(Form form, int token, int first, int last, int parentheses, List<Sketch> operands) {
    public Sketch {
        operands = List.copyOf(operands);
    }

    /** How it is written. */
    public enum Form {
        MISSING,
        /** A name with or without arguments, a number, {@code _} or {@code ?}. */
        NAMED,
        /** {@code x:S}, {@code _:S} and {@code (t):S}, whose sort is the last token. */
        SORTED,
        /** {@code S#1}. */
        NUMBERED,
        PREFIX,
        /** Also the arrow and the {@code if} of a rule. */
        INFIX
    }

    /** The shape of what follows the keywords of a rule or a query. It recurses, so it runs in {@code DeepStack}. */
    public static Sketch of(Tokens tokens, Statement declaration) {
        return new Sketcher(tokens, declaration).sketch();
    }

    public int outerFirst() {
        return first - parentheses;
    }

    public int outerLast() {
        return last + parentheses;
    }

    /** The parts from this one down to the one with the token at its top, or none if there is no such part. */
    public List<Sketch> pathTo(int wanted) {
        List<Sketch> path = new ArrayList<>();
        Optional<Sketch> next = Optional.of(this);
        while (next.isPresent()) {
            path.add(next.get());
            if (next.get().token == wanted
                    && next.get().form != Form.MISSING
                    && !next.get().isAscription()) {
                return path;
            }
            next = next.get().operands.stream()
                    .filter(operand -> operand.first <= wanted && wanted <= operand.last)
                    .findFirst();
        }
        return List.of();
    }

    private boolean isAscription() {
        return form == Form.SORTED && !operands.isEmpty();
    }
}
