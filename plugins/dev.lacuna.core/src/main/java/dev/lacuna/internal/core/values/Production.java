package dev.lacuna.internal.core.values;

import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to build values: a constructor over sets of values, or some of the atoms of an opaque or numeric sort.
 * Every value comes from exactly one production, and every production has a value.
 */
public final class Production {
    /** What the values of a production look like. */
    public sealed interface Shape {}

    /** The symbol applied to any values of the argument domains. */
    public record Node(Symbol symbol, List<Domain> arguments) implements Shape {}

    /** One atom, which a rule between constructors mentions. */
    public record Atom(Term value) implements Shape {}

    /** All atoms of the sort but those that have a production of their own. */
    public record OtherAtoms(Sort sort, IntFunction<Term> byIndex, Set<Term> excepted) implements Shape {
        /** Atoms in order, without end. Of the numbers, these are the whole ones. */
        Stream<Term> atoms() {
            return IntStream.iterate(0, i -> i + 1).mapToObj(byIndex).filter(atom -> !excepted.contains(atom));
        }
    }

    private final Shape shape;
    private final State state;
    private @Nullable Term smallest;

    Production(Shape shape, State state) {
        this.shape = shape;
        this.state = state;
    }

    public Shape shape() {
        return shape;
    }

    /** The state that the automaton gives to the values. */
    public State state() {
        return state;
    }

    public List<Domain> arguments() {
        return shape instanceof Node node ? node.arguments() : List.of();
    }

    public Term smallest() {
        return Objects.requireNonNull(smallest);
    }

    void setSmallest(Term value) {
        smallest = value;
    }

    boolean hasAtom(Term atom) {
        return shape instanceof OtherAtoms others
                ? others.sort().equals(atom.sort()) && !others.excepted().contains(atom)
                : shape.equals(new Atom(atom));
    }
}
