package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The subterm criterion (Hirokawa and Middeldorp, 2004): pick one argument of each symbol such that in every pair the
 * right one is a subterm of the left one. Pairs where it is a proper subterm can occur only finitely often. It takes
 * Ackermann's function in two rounds, one for each argument.
 */
final class SubtermCriterion {
    private SubtermCriterion() {}

    /** Pairs that can be dropped; none if the criterion does not apply. */
    static List<Pair> decreasing(List<Pair> pairs, Budget budget) {
        Choices<Integer> positions = new Choices<>(pairs, budget);
        Function<Application, Term> argument = side -> side.arguments().get(positions.of(side.symbol()));
        return positions.search(
                symbol -> IntStream.range(0, symbol.arity()).boxed().toList(),
                pair -> Modulo.contains(argument.apply(pair.left()), argument.apply(pair.right())),
                () -> pairs.stream()
                        .filter(pair -> argument.apply(pair.left()).size()
                                > argument.apply(pair.right()).size())
                        .toList());
    }
}
