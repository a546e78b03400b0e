package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Alignment;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.proof.Refuter;
import dev.lacuna.internal.core.proof.Tactic;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.kernel.Ranking;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Proves that a number falls toward a bound. Each symbol gets a measure, an expression in its numeric arguments, which no pair
 * makes larger. A chain then cannot go on for ever through both pairs that lower the measure by a fixed amount and pairs whose
 * guard bounds it. The measures tried are the arguments and the differences that the guards compare, so {@code i < n} suggests
 * {@code n - i}.
 */
final class Counters implements Processor {
    private static final long STEPS_PER_QUESTION = 20_000;

    /** Any step and bound will do. Where 1 and 0 do not, a tiny step and a remote bound stand for all the others. */
    private static final Rational HUGE = Rational.of(BigInteger.TEN.pow(18));

    @Override
    public long steps() {
        return 2_400_000;
    }

    @Override
    public Optional<Argument> process(List<Pair> cycle, Attempt attempt, Budget budget) {
        Numbers numbers = attempt.theory().system().numbers();
        return cycle.stream().anyMatch(pair -> pair.left().arguments().stream().noneMatch(numbers::isExpression))
                ? Optional.empty()
                : new Search(cycle, attempt, budget).run();
    }

    private static final class Search {
        private final List<Pair> pairs;
        private final Attempt attempt;
        private final Numbers numbers;
        private final Budget budget;
        private final Map<List<Object>, Optional<Refutation>> answers = new HashMap<>();

        Search(List<Pair> pairs, Attempt attempt, Budget budget) {
            this.pairs = pairs;
            this.attempt = attempt;
            this.numbers = attempt.theory().system().numbers();
            this.budget = budget;
        }

        Optional<Argument> run() {
            List<Term> measures =
                    pairs.stream().flatMap(this::measures).distinct().toList();
            Choices<Term> chosen = new Choices<>(pairs, budget);
            return chosen.search(
                    symbol -> measures,
                    pair -> falls(pair, chosen::of, Rational.ZERO).isPresent(),
                    choice -> {
                        boolean whole = choice.values().iterator().next().sort().equals(Sort.INT);
                        return ranking(choice, Rational.ONE, Rational.ZERO)
                                .or(() ->
                                        ranking(choice, whole ? Rational.ONE : Rational.ONE.over(HUGE), HUGE.negate()));
                    });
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
            Stream<Formula> others = attempt
                    .theory()
                    .system()
                    .rulesFor(pair.left().symbol())
                    .stream()
                    .filter(other -> pair.otherwise() && !other.otherwise())
                    .map(other -> Alignment.condition(
                            other.renamed(attempt.theory().fresh()), pair.left(), attempt.theory()));
            Stream<Term> compared = Stream.concat(Stream.of(pair.condition()), others)
                    .flatMap(guard -> Formulas.terms(guard).stream())
                    .flatMap(side -> Terms.subterms(side).stream())
                    .filter(term ->
                            numbers.isComparison(term) && positions.keySet().containsAll(Terms.variables(term)))
                    .flatMap(comparison -> Stream.of(0, 1)
                            .map(i -> difference(
                                    comparison.arguments().get(i),
                                    comparison.arguments().get(1 - i))));
            Stream<Term> bare = positions.keySet().stream()
                    .flatMap(variable ->
                            Stream.of(variable, difference(numbers.arithmetic().whole(variable.sort(), 0), variable)));
            return Stream.concat(compared, bare).map(measure -> Terms.substitute(measure, positions));
        }

        private Term difference(Term left, Term right) {
            return right instanceof Numeral numeral && numeral.value().signum() == 0
                    ? left
                    : numbers.arithmetic().apply(BuiltIn.DIFFERENCE, left, right);
        }

        private Optional<Argument> ranking(Map<Symbol, Term> measures, Rational step, Rational bound) {
            Map<Pair, Argument.Move> moves = new LinkedHashMap<>();
            for (Pair pair : pairs) {
                Optional<Refutation> falling = falls(pair, measures::get, step);
                moves.put(
                        pair,
                        new Argument.Move(
                                falling.isPresent(),
                                falling.or(() -> falls(pair, measures::get, Rational.ZERO))
                                        .orElseThrow(),
                                answer(
                                        List.of(
                                                pair,
                                                Objects.requireNonNull(
                                                        measures.get(pair.left().symbol())),
                                                bound),
                                        () -> Ranking.startsBelow(pair, measures, bound, attempt.context()))));
            }
            return moves.values().stream().anyMatch(Argument.Move::falls)
                            && moves.values().stream()
                                    .anyMatch(move -> move.bounded().isPresent())
                    ? Optional.of(new Argument.Ranking(measures, step, bound, moves))
                    : Optional.empty();
        }

        private Optional<Refutation> falls(Pair pair, Function<Symbol, Term> measureOf, Rational step) {
            Map<Symbol, Term> measures = new HashMap<>();
            Stream.of(pair.left(), pair.right())
                    .forEach(side -> measures.put(side.symbol(), measureOf.apply(side.symbol())));
            return answer(
                    List.of(pair, measures, step), () -> Ranking.fallsLess(pair, measures, step, attempt.context()));
        }

        private Optional<Refutation> answer(List<Object> question, Supplier<Goal> counterexample) {
            budget.step();
            return answers.computeIfAbsent(
                    question,
                    key -> attempt.within(
                            STEPS_PER_QUESTION,
                            () -> Attempt.unlessRejected(counterexample)
                                    .flatMap(new Refuter(attempt, true, Tactic.NONE)::refute)));
        }
    }
}
