package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.cad.Search;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.linear.Cooper;
import dev.lacuna.internal.arithmetic.linear.IntegerAtoms;
import dev.lacuna.internal.arithmetic.linear.LinearSolver;
import dev.lacuna.internal.arithmetic.simplify.Redundancy;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The default strategy over the integers. Presburger arithmetic is decided, by {@link Cooper}'s method and the linear
 * solver. With products of variables it is undecidable: there is no solution if there is none over the reals, or none with
 * each product as a variable of its own; and otherwise one is searched for.
 */
public final class Integers implements Strategy {
    private static final long STEPS_WITHOUT_THE_SOLVER = 20_000;

    private static final long STEPS_TO_SEARCH = 1_500_000;
    private static final int MAX_ROUNDS = 4;

    private final Algebra algebra;
    private final Reals reals;

    public Integers(Algebra algebra, Reals reals) {
        this.algebra = algebra;
        this.reals = reals;
    }

    private Condition normalised(Condition condition) {
        Condition current = condition;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            Condition next = weak(IntegerAtoms.linearised(new WhiteBox(algebra).simplify(weak(current)), algebra));
            if (next.equals(current)) {
                break;
            }
            current = next;
        }
        return current;
    }

    /** Joining {@code n >= 0} and {@code n != 0} makes a strict atom again. */
    private Condition weak(Condition condition) {
        algebra.budget().spend(Conditions.size(condition));
        Condition tightened = IntegerAtoms.tightened(condition);
        return tightened.equals(condition) ? condition : weak(tightened);
    }

    @Override
    public Condition eliminate(Condition condition) {
        return Cooper.method(this::normalised, algebra).eliminate(condition);
    }

    /** The same but for outer existential quantifiers, whose variables become free. */
    private Condition quantifierFree(Condition condition, List<Integer> inUse) {
        return normalised(eliminate(Conditions.opened(condition, inUse.stream().reduce(-1, Math::max))));
    }

    @Override
    public boolean isSatisfiable(Condition condition) {
        Condition plain = quantifierFree(condition, List.of());
        return algebra.attempt(
                        STEPS_WITHOUT_THE_SOLVER,
                        () -> eliminate(Conditions.closure(plain)).equals(Conditions.TRUE))
                .orElseGet(() -> Conditions.isLinear(plain)
                        ? new LinearSolver(true, algebra).solution(plain).isPresent()
                        : searched(plain, List.of()).isPresent());
    }

    @Override
    public Optional<List<RealNumber>> solution(Condition condition, List<Integer> variables) {
        Condition rest = quantifierFree(condition, variables);
        if (!Conditions.isLinear(rest)) {
            return searched(rest, variables);
        } else if (!isSatisfiable(rest)) {
            return Optional.empty();
        }
        List<RealNumber> values = new ArrayList<>();
        for (int variable : variables) {
            Rational value = nearestToZero(rest, variable);
            values.add(value);
            rest = Conditions.substitute(rest, variable, value, algebra.budget());
        }
        return Optional.of(values);
    }

    private Rational nearestToZero(Condition condition, int variable) {
        Polynomial unknown = Polynomial.variable(variable);
        Predicate<BigInteger> within = radius -> isSatisfiable(Conditions.and(
                condition,
                Conditions.sign(unknown.minus(Polynomial.of(radius)), Relation.AT_MOST),
                Conditions.sign(unknown.plus(Polynomial.of(radius)), Relation.AT_LEAST)));
        BigInteger tooSmall = BigInteger.ONE.negate();
        BigInteger enough = BigInteger.ZERO;
        while (Conditions.mentions(condition, variable) && !within.test(enough)) {
            tooSmall = enough;
            enough = enough.shiftLeft(3).add(BigInteger.ONE);
        }
        while (enough.subtract(tooSmall).compareTo(BigInteger.ONE) > 0) {
            BigInteger middle = tooSmall.add(enough).shiftRight(1);
            boolean suffices = within.test(middle);
            enough = suffices ? middle : enough;
            tooSmall = suffices ? tooSmall : middle;
        }
        Rational positive = Rational.of(enough);
        return enough.signum() == 0
                        || isSatisfiable(Conditions.substitute(condition, variable, positive, algebra.budget()))
                ? positive
                : positive.negate();
    }

    private Optional<List<RealNumber>> searched(Condition condition, List<Integer> variables) {
        Condition overReals =
                Conditions.mapAtoms(condition, atom -> atom instanceof Condition.Divides ? Conditions.TRUE : atom);
        List<Integer> all = Stream.concat(
                        variables.stream(),
                        Conditions.freeVariables(condition).stream().boxed())
                .distinct()
                .toList();
        Predicate<List<RealNumber>> satisfies = values -> {
            Condition rest = condition;
            for (int i = 0; i < all.size(); i++) {
                rest = Conditions.substitute(rest, all.get(i), (Rational) values.get(i), algebra.budget());
            }
            return rest.equals(Conditions.TRUE);
        };
        Supplier<Optional<List<RealNumber>>> search =
                () -> Search.solution(overReals, all, Search.Numbers.INTEGERS, satisfies, algebra)
                        .map(values -> values.subList(0, variables.size()));
        return algebra.attempt(STEPS_WITHOUT_THE_SOLVER, search)
                .orElseGet(
                        () -> new LinearSolver(true, algebra)
                                                .solution(condition)
                                                .isEmpty()
                                        || !reals.isSatisfiable(overReals)
                                ? Optional.empty()
                                : algebra.attempt(STEPS_TO_SEARCH, search)
                                        .orElseThrow(
                                                () -> GaveUp.because(
                                                        "it multiplies integer variables, which makes it undecidable in general; there is a case over the reals, but none was found among the integers")));
    }

    @Override
    public Condition simplify(Condition condition) {
        UnaryOperator<Condition> tidied = best -> normalised(IntegerAtoms.withRemaindersMerged(normalised(best)));
        UnaryOperator<Condition> redundancy = new Redundancy(new Contradictions(this, true, algebra))::removeFrom;
        return Shortening.of(condition, List.of(tidied, redundancy, tidied), STEPS_TO_SEARCH, algebra);
    }
}
