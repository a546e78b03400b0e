package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.kernel.Subterms;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The subterm criterion (Hirokawa and Middeldorp, 2004): pick one argument of each symbol such that in every pair the right one
 * is a subterm of the left one. Pairs where it is a proper subterm can occur only finitely often. It takes Ackermann's function
 * in two rounds, one for each argument.
 */
final class SubtermCriterion implements Processor {
    @Override
    public long steps() {
        return 300_000;
    }

    @Override
    public Optional<Argument> process(List<Pair> cycle, Attempt attempt, Budget budget) {
        Subterms subterms = new Subterms(attempt.context());
        Choices<Integer> positions = new Choices<>(cycle, budget);
        Function<Application, Term> argument = side -> side.arguments().get(positions.of(side.symbol()));
        return positions.search(
                symbol -> IntStream.range(0, symbol.arity()).boxed().toList(),
                pair -> subterms.isPart(argument.apply(pair.left()), argument.apply(pair.right())),
                projection -> cycle.stream()
                                .anyMatch(pair -> subterms.isProperPart(
                                        argument.apply(pair.left()), argument.apply(pair.right())))
                        ? Optional.of(new Argument.Subterm(projection))
                        : Optional.empty());
    }
}
