package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The goals that show a measure to fall toward a bound. An argument may be a stuck call, and then the measure is no number. So
 * no pair may make a number of a measure that was none, and a bound shows that it is one.
 */
public final class Ranking {
    private final Goal goal;
    private final Map<Variable, Term> names;
    private final Map<Symbol, Term> measures;

    /** The pair is taken, on the normal forms of its variables. */
    private Ranking(Pair pair, Map<Symbol, Term> measures, Context context) {
        this.measures = measures;
        this.goal = new Goal(context);
        Set<Variable> chosen = Terms.variables(pair.right());
        chosen.addAll(Formulas.freeVariables(pair.condition()));
        chosen.removeAll(Terms.variables(pair.left()));
        names = goal.fresh(Terms.variables(pair.left()));
        goal.supposing(Mode.NORMAL, names.values());
        Map<Variable, Term> values = goal.fresh(chosen);
        goal.supposing(Mode.VALUE, values.values());
        names.putAll(values);
        Formulas.conjuncts(goal.instance(pair.condition(), names)).stream()
                .filter(goal::isEvaluable)
                .forEach(goal::holding);
        if (pair.otherwise()) {
            goal.supposing(Mode.UNMATCHED, Terms.substitute(pair.left(), names));
        }
    }

    static void check(Argument.Ranking ranking, List<Pair> pairs, Context context, Cases cases) {
        require(ranking.step().signum() > 0, "the step is not positive");
        for (Pair pair : pairs) {
            Argument.Move move = move(ranking, pair);
            cases.refute(
                    fallsLess(pair, ranking.measures(), move.falls() ? ranking.step() : Rational.ZERO, context),
                    move.change());
            move.bounded()
                    .ifPresent(refutation ->
                            cases.refute(startsBelow(pair, ranking.measures(), ranking.bound(), context), refutation));
        }
    }

    static Argument.Move move(Argument.Ranking ranking, Pair pair) {
        return Optional.ofNullable(ranking.moves().get(pair))
                .orElseThrow(() -> new Rejected("nothing is said of the measure in: " + pair.right()));
    }

    /** The measure is a number after the pair, and was not one that is larger by at least the step. */
    public static Goal fallsLess(Pair pair, Map<Symbol, Term> measures, Rational step, Context context) {
        Ranking taken = new Ranking(pair, measures, context);
        Term after = taken.measure(pair.right(), true);
        Term fall = Numbers.apply(BuiltIn.DIFFERENCE, taken.measure(pair.left(), false), after, context.system());
        return taken.denying(fall, step).holding(Numbers.compare(after, BuiltIn.AT_LEAST, after, context.system()));
    }

    /** Before the pair, the measure is not a number that is at least the bound. */
    public static Goal startsBelow(Pair pair, Map<Symbol, Term> measures, Rational bound, Context context) {
        Ranking taken = new Ranking(pair, measures, context);
        return taken.denying(taken.measure(pair.left(), false), bound);
    }

    private Goal denying(Term term, Rational least) {
        require(least.isInteger() || !term.sort().equals(Sort.INT), "this is no integer", least);
        return goal.holding(
                Formulas.not(Numbers.compare(term, BuiltIn.AT_LEAST, new Numeral(term.sort(), least), goal.system())));
    }

    /** After the pair, an argument that is more than arithmetic stands for any normal form. */
    private Term measure(Application call, boolean after) {
        Term measure = measures.getOrDefault(call.symbol(), new Hole(Sort.NONE));
        require(isArithmetic(measure), "there is no arithmetic measure for", call.symbol());
        Map<Variable, Term> arguments = new HashMap<>();
        for (Variable parameter : Terms.variables(measure)) {
            Term argument = IntStream.range(0, call.arguments().size())
                    .filter(i -> Variable.anonymous(i, parameter.sort()).equals(parameter))
                    .mapToObj(i -> Terms.substitute(call.arguments().get(i), names))
                    .findFirst()
                    .orElseThrow(() -> new Rejected("the measure reads no argument of: " + call.symbol()));
            if (!isArithmetic(argument) || !argument.sort().equals(parameter.sort())) {
                require(after, "the measure reads what may be no number in", call);
                argument = goal.fresh(parameter.sort());
                goal.supposing(Mode.NORMAL, argument);
            }
            arguments.put(parameter, argument);
        }
        return Terms.substitute(measure, arguments);
    }

    private boolean isArithmetic(Term term) {
        return Numbers.isExpression(term, any -> true, goal.system());
    }
}
