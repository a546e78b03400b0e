package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.cad.Cad;
import dev.lacuna.internal.arithmetic.cad.Layout;
import dev.lacuna.internal.arithmetic.cad.Search;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.linear.LinearSolver;
import dev.lacuna.internal.arithmetic.linear.ModelProjection;
import dev.lacuna.internal.arithmetic.simplify.Knowledge;
import dev.lacuna.internal.arithmetic.simplify.Redundancy;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The default strategy over the reals. After the {@linkplain Reduction steps that cost nothing}, each block that is left
 * is a race: decomposition in several orders of the variables, against substitution that goes more or less far before it
 * decomposes. Any of them can be faster than the others by orders of magnitude. Turns are counted in steps, so the winner is
 * the same on every machine.
 */
public final class Reals implements Strategy {
    private static final long STEPS_FOR_A_PLAINER_SOLUTION = 150_000;
    private static final long STEPS_WITHOUT_THE_SOLVER = 20_000;
    private static final long STEPS_TO_SHORTEN = 2_000_000;
    private static final int MAX_VARIABLES_TO_REWORD = 5;
    private static final int MAX_KEPT_DECOMPOSITIONS = 2_000;

    private final Algebra algebra;
    private final Map<List<Object>, Cad> decompositions = new HashMap<>();

    public Reals(Algebra algebra) {
        this.algebra = algebra;
    }

    @Override
    public Condition eliminate(Condition condition) {
        WhiteBox whiteBox = new WhiteBox(algebra);
        Condition reduced = new Reduction(Reduction.Reach.SAFE, algebra, (block, known) -> block)
                .reduce(whiteBox.simplify(condition), Knowledge.NONE);
        return whiteBox.simplify(Reduction.mapBlocks(
                reduced, Knowledge.NONE, algebra, (block, known) -> algebra.race(ways(block, known))));
    }

    private List<Supplier<Condition>> ways(Condition block, Knowledge known) {
        List<Supplier<Condition>> ways = new ArrayList<>();
        Function<Reduction.Reach, Supplier<Condition>> substituting = reach -> {
            Reduction reduction =
                    new Reduction(reach, algebra, (rest, inside) -> algebra.race(decompositions(rest, inside)));
            return () -> reduction.reduce(block, known);
        };
        if (Conditions.isLinear(block)) {
            return List.of(
                    substituting.apply(Reduction.Reach.ALL), () -> new ModelProjection(algebra).eliminate(block));
        }
        ways.add(() -> algebra.race(decompositions(block, known)));
        Stream.of(Reduction.Reach.ALL, Reduction.Reach.EQUATIONS, Reduction.Reach.LINEAR_EQUATIONS)
                .map(substituting)
                .forEach(ways::add);
        return ways;
    }

    private List<Supplier<Condition>> decompositions(Condition condition, Knowledge known) {
        if (decompositions.size() > MAX_KEPT_DECOMPOSITIONS) {
            decompositions.clear();
        }
        return Stream.of(Layout.values())
                .map(layout -> new Cad(condition, known.about(Conditions.freeVariables(condition)), layout, algebra))
                .map(cad -> decompositions.computeIfAbsent(cad.task(), key -> cad))
                .distinct()
                .<Supplier<Condition>>map(cad -> cad::answer)
                .toList();
    }

    /** Elimination by decomposition alone. */
    public Condition decompose(Condition condition) {
        return algebra.race(decompositions(condition, Knowledge.NONE));
    }

    @Override
    public boolean isSatisfiable(Condition condition) {
        Condition open = Conditions.opened(condition, -1);
        Supplier<Boolean> byElimination =
                () -> eliminate(Conditions.closure(open)).equals(Conditions.TRUE);
        if (!Conditions.isQuantifierFree(open)) {
            return byElimination.get();
        }
        // The solver takes longer to load than most small problems take in all.
        return algebra.attempt(STEPS_WITHOUT_THE_SOLVER, byElimination)
                .orElseGet(() -> new LinearSolver(false, algebra).solution(open).isPresent()
                        && (Conditions.isLinear(open) || byElimination.get()));
    }

    @Override
    public Optional<List<RealNumber>> solution(Condition condition, List<Integer> variables) {
        if (!isSatisfiable(condition)) {
            return Optional.empty();
        }
        Condition plain = eliminate(condition);
        List<Integer> all = Stream.concat(
                        variables.stream(),
                        Conditions.freeVariables(plain).stream().boxed())
                .distinct()
                .toList();
        Function<Supplier<Optional<List<RealNumber>>>, Optional<List<RealNumber>>> briefly =
                search -> algebra.attempt(STEPS_FOR_A_PLAINER_SOLUTION, search).flatMap(Function.identity());
        Function<Search.Numbers, Optional<List<RealNumber>>> among =
                numbers -> briefly.apply(() -> Search.solution(plain, all, numbers, values -> true, algebra));
        List<RealNumber> found = briefly.apply(() -> new Integers(algebra, this).solution(plain, all))
                .or(() -> among.apply(Search.Numbers.RATIONALS))
                .or(() -> among.apply(Search.Numbers.ALL))
                .orElseGet(() -> anySolution(plain, all));
        return Optional.of(found.subList(0, variables.size()));
    }

    private List<RealNumber> anySolution(Condition condition, List<Integer> variables) {
        if (Conditions.isLinear(condition)) {
            Map<Integer, Rational> model =
                    new LinearSolver(false, algebra).solution(condition).orElseThrow();
            return variables.stream()
                    .<RealNumber>map(variable -> model.getOrDefault(variable, Rational.ZERO))
                    .toList();
        }
        return algebra.race(Stream.concat(
                        Stream.of(variables),
                        Stream.of(Layout.values()).map(layout -> layout.order(variables, condition)))
                .distinct()
                .<Supplier<List<RealNumber>>>map(order -> () -> {
                    List<RealNumber> values = Search.solution(
                                    condition, order, Search.Numbers.ALL, any -> true, algebra)
                            .orElseThrow();
                    return variables.stream()
                            .map(variable -> values.get(order.indexOf(variable)))
                            .toList();
                })
                .toList());
    }

    @Override
    public Condition simplify(Condition condition) {
        UnaryOperator<Condition> whiteBox = new WhiteBox(algebra)::simplify;
        UnaryOperator<Condition> redundancy = new Redundancy(new Contradictions(this, false, algebra))::removeFrom;
        UnaryOperator<Condition> reworded = best ->
                Conditions.size(best) > 1 && Conditions.freeVariables(best).cardinality() <= MAX_VARIABLES_TO_REWORD
                        ? decompose(best)
                        : best;
        return Shortening.of(condition, List.of(whiteBox, reworded, redundancy), STEPS_TO_SHORTEN, algebra);
    }
}
