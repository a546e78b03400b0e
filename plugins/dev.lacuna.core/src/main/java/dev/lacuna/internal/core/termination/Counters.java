package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Alignment;
import dev.lacuna.internal.core.logic.NumericGuard;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Proves that a number falls toward a bound. Each symbol gets a measure, an expression in its numeric arguments, which no pair
 * makes larger. A chain then cannot go on for ever through both pairs that lower the measure by a fixed amount and pairs whose
 * guard bounds it. The measures tried are the arguments and the differences that the guards compare, so {@code i < n} suggests
 * {@code n - i}.
 *
 * <p>An argument may also be a stuck call, and then the measure has no value. So a bound must come with a {@linkplain NumericGuard
 * proof} that it has one, and no pair may turn a measure without a value into one with.
 */
final class Counters {
    private static final long STEPS_PER_QUESTION = 100_000;

    private final Theory theory;
    private final Numbers numbers;
    private final List<Pair> pairs;
    private final Predicate<Sort> hasOnlyValues;
    private final Predicate<List<Pair>> isFinite;
    private final Budget budget;

    private final Map<Pair, NumericGuard> guards = new HashMap<>();
    private final Choices<Term> chosen;

    /** A pair's guard, and the measures of its two sides. */
    private record Move(Formula guard, Term before, Term after, boolean hasValue) {}

    Counters(
            Theory theory,
            List<Pair> pairs,
            Predicate<Sort> hasOnlyValues,
            Predicate<List<Pair>> isFinite,
            Budget budget) {
        this.theory = theory;
        this.numbers = theory.system().numbers();
        this.pairs = pairs;
        this.hasOnlyValues = hasOnlyValues;
        this.isFinite = isFinite;
        this.budget = budget;
        this.chosen = new Choices<>(pairs, budget);
    }

    /** Pairs that can be dropped; none if no measure is found. */
    List<Pair> decreasing() {
        if (pairs.stream().anyMatch(pair -> pair.left().arguments().stream().noneMatch(numbers::isExpression))) {
            return List.of();
        }
        pairs.forEach(pair ->
                guards.put(pair, NumericGuard.of(known(pair), variable -> isValue(variable, pair), theory, budget)));
        List<Term> measures = pairs.stream().flatMap(this::measures).distinct().toList();
        return chosen.search(symbol -> measures, this::fits, this::dropped);
    }

    private boolean isValue(Variable variable, Pair pair) {
        return pair.rule().guardOnlyVariables().contains(variable)
                || (numbers.isPlain(variable.sort()) && hasOnlyValues.test(variable.sort()));
    }

    /** What holds when the pair's call is made. For a call in the guard, that is the arithmetic, which is tested first. */
    private Formula known(Pair pair) {
        Rule rule = pair.rule();
        Formula guard = Formulas.withFreshQuantifiers(rule.guard(), theory.fresh());
        if (!Terms.contains(rule.right(), pair.right())
                || Formulas.terms(rule.guard()).stream().anyMatch(side -> Terms.contains(side, pair.right()))) {
            return rule.guardOnlyVariables().isEmpty()
                    ? Formulas.and(Formulas.conjuncts(guard).stream()
                            .filter(numbers::isArithmetic)
                            .toList())
                    : Formula.TRUE;
        }
        Stream<Formula> othersFail = theory.system().rulesFor(rule.head()).stream()
                .filter(other -> rule.otherwise() && !other.otherwise())
                .map(other -> Formulas.not(Alignment.condition(other.renamed(theory.fresh()), rule.left(), theory)));
        return Formulas.and(Stream.concat(Stream.of(guard), othersFail).toList());
    }

    /** Expressions in variables that stand for argument positions. */
    private Stream<Term> measures(Pair pair) {
        Map<Variable, Term> positions = new LinkedHashMap<>();
        List<Term> arguments = pair.left().arguments();
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Variable variable && numbers.isExpression(variable)) {
                positions.putIfAbsent(variable, Variable.anonymous(i, variable.sort()));
            }
        }
        Stream<List<Term>> compared = Formulas.terms(guardOf(pair).formula()).stream()
                .filter(numbers::isComparison)
                .map(Term::arguments)
                .filter(sides -> positions.keySet().containsAll(Terms.variables(sides)));
        Stream<List<Term>> bare = positions.keySet().stream()
                .map(variable -> List.of(variable, numbers.arithmetic().whole(variable.sort(), 0)));
        return Stream.concat(compared, bare)
                .map(sides -> Terms.substitute(sides, positions))
                .flatMap(sides ->
                        Stream.of(difference(sides.get(0), sides.get(1)), difference(sides.get(1), sides.get(0))));
    }

    private NumericGuard guardOf(Pair pair) {
        return Objects.requireNonNull(guards.get(pair));
    }

    private Term difference(Term left, Term right) {
        return numbers.arithmetic().apply("-", left, right);
    }

    private boolean fits(Pair pair) {
        return move(pair)
                .filter(move -> always(move.guard(), numbers.compare(move.before(), ">=", move.after())))
                .isPresent();
    }

    private Optional<Move> move(Pair pair) {
        NumericGuard guard = guardOf(pair);
        return measureOf(pair.left(), false)
                .flatMap(before -> measureOf(pair.right(), true).flatMap(after -> {
                    Set<Variable> doubtful = Terms.variables(before);
                    doubtful.removeIf(variable -> guard.numbers().contains(variable) || isValue(variable, pair));
                    return before.sort().equals(after.sort())
                                    && Terms.variables(after).containsAll(doubtful)
                            ? Optional.of(new Move(guard.formula(), before, after, doubtful.isEmpty()))
                            : Optional.empty();
                }));
    }

    /** Nothing if a position that the measure reads is not a number. On the right, a call stands for any number. */
    private Optional<Term> measureOf(Application side, boolean right) {
        Map<Variable, Term> arguments = new HashMap<>();
        for (int i = 0; i < side.arguments().size(); i++) {
            Term argument = side.arguments().get(i);
            if (numbers.isPlain(argument.sort())
                    && (right || (argument.size() == 1 && numbers.isExpression(argument)))) {
                arguments.put(
                        Variable.anonymous(i, argument.sort()),
                        numbers.isExpression(argument)
                                ? argument
                                : theory.fresh().next(argument.sort()));
            }
        }
        return Optional.of(chosen.of(side.symbol()))
                .filter(measure -> arguments.keySet().containsAll(Terms.variables(measure)))
                .map(measure -> Terms.substitute(measure, arguments));
    }

    private List<Pair> dropped() {
        Predicate<Move> bounded = move -> move.hasValue() && exceedsSomeConstant(move.guard(), move.before(), false);
        Predicate<Move> falling =
                move -> exceedsSomeConstant(move.guard(), difference(move.before(), move.after()), true);
        List<Pair> unbounded = pairs.stream()
                .filter(pair -> !bounded.test(move(pair).orElseThrow()))
                .toList();
        List<Pair> level = pairs.stream()
                .filter(pair -> !falling.test(move(pair).orElseThrow()))
                .toList();
        List<Pair> both = pairs.stream()
                .filter(pair -> !unbounded.contains(pair) && !level.contains(pair))
                .toList();
        boolean inTurn = both.isEmpty()
                && unbounded.size() < pairs.size()
                && level.size() < pairs.size()
                && isFinite.test(unbounded)
                && isFinite.test(level);
        return inTurn ? pairs : both;
    }

    private boolean exceedsSomeConstant(Formula guard, Term term, boolean positive) {
        Variable constant = theory.fresh().next(term.sort());
        Formula fails = Formulas.and(List.of(guard, numbers.compare(term, "<", constant)));
        Formula holds = Formulas.not(Formulas.existsAllBut(List.of(constant), fails));
        Formula admissible =
                positive ? numbers.compare(constant, ">", numbers.arithmetic().whole(term.sort(), 0)) : Formula.TRUE;
        return always(guard, numbers.compare(term, ">=", numbers.arithmetic().whole(term.sort(), positive ? 1 : 0)))
                || briefly(Formulas.and(List.of(admissible, holds))).orElse(false);
    }

    private boolean always(Formula guard, Formula claim) {
        return !briefly(Formulas.and(List.of(guard, Formulas.not(claim)))).orElse(true);
    }

    /** Whether the formula has a solution, if that is quick to tell. */
    private Optional<Boolean> briefly(Formula formula) {
        return budget.attempt(STEPS_PER_QUESTION, part -> numbers.isSatisfiable(formula, part));
    }
}
