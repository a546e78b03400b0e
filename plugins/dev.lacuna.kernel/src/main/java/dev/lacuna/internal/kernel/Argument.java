package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Why some dependency pairs can occur only finitely often in a chain. */
public sealed interface Argument {
    /** A symbol, or its marked copy that stands at the top of pairs. */
    record Head(Symbol symbol, boolean marked) {}

    /** The argument at this index never grows, and in the pairs that are removed it becomes a proper part of itself. */
    record Subterm(Map<Symbol, Integer> projection) implements Argument {}

    /** In any infinite sequence of the pairs, some argument would become a proper part of itself infinitely often. */
    record SizeChange() implements Argument {}

    /** Each head means its constant plus a multiple of each argument. One that is not given means 0. */
    record Polynomial(Map<Head, List<Integer>> coefficients) implements Argument {}

    /** The lexicographic path order after a filter. A head that is not given keeps no argument, and has the precedence 0. */
    record PathOrder(Map<Head, Filter> filters) implements Argument {}

    /** The arguments that a head keeps, in order. If it collapses, the first of them takes its place. */
    record Filter(boolean collapses, List<Integer> kept, int precedence) {}

    /**
     * A number never grows, falls by the step in some pairs, and is at least the bound in some.
     *
     * @param measures expressions in the {@linkplain Variable#anonymous anonymous} variables of the argument indices
     */
    record Ranking(Map<Symbol, Term> measures, Rational step, Rational bound, Map<Pair, Move> moves)
            implements Argument {}

    /** That a pair does not raise the measure, or if it falls lowers it by the step; and perhaps that it is bounded. */
    record Move(boolean falls, Refutation change, Optional<Refutation> bounded) {}
}
