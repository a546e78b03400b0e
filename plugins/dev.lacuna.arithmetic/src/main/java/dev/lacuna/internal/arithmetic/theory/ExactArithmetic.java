package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.strategy.ByLine;
import dev.lacuna.internal.arithmetic.strategy.Integers;
import dev.lacuna.internal.arithmetic.strategy.Method;
import dev.lacuna.internal.arithmetic.strategy.Mixed;
import dev.lacuna.internal.arithmetic.strategy.Reals;
import dev.lacuna.internal.arithmetic.strategy.Strategy;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The arithmetic of the library's {@code Int} and {@code Real}. */
public final class ExactArithmetic implements Arithmetic {
    private final BuiltIns builtIns;
    private final Algebra algebra = new Algebra(Budget.ofSteps(0));
    private final Reals reals = new Reals(algebra);
    private final Integers integers = new Integers(algebra, reals);

    public ExactArithmetic(Signature signature) {
        this.builtIns = new BuiltIns(signature);
    }

    @Override
    public Numeral whole(Sort sort, int value) {
        return new Numeral(sort, Rational.of(value));
    }

    @Override
    public Term compute(Application call, Budget budget) {
        return Calculator.comparison(call)
                .<Term>map(relation -> builtIns.signature()
                        .truth(relation.accepts(Calculator.value(
                                        call.arguments().get(0), budget)
                                .compareTo(Calculator.value(call.arguments().get(1), budget)))))
                .orElseGet(() -> new Numeral(call.arguments().get(0).sort(), Calculator.value(call, budget)));
    }

    @Override
    public Term truth(boolean value) {
        return builtIns.signature().truth(value);
    }

    @Override
    public Application apply(BuiltIn operator, Term left, Term right) {
        return builtIns.apply(operator, left, right);
    }

    @Override
    public boolean isSatisfiable(Formula formula, Optional<String> method, Budget budget) {
        Encoding encoding = new Encoding(List.of(), budget);
        Condition condition = encoding.condition(formula);
        return algebra.within(
                budget,
                () -> method.map(name -> method(name, encoding)
                                .eliminate(Conditions.closure(condition), algebra)
                                .equals(Conditions.TRUE))
                        .orElseGet(() -> strategy(encoding, budget).isSatisfiable(condition)));
    }

    @Override
    public Optional<Map<Variable, Term>> simplestSolution(List<Variable> variables, Formula formula, Budget budget) {
        Encoding encoding = new Encoding(variables, budget);
        Condition condition = encoding.condition(formula);
        return algebra.within(
                        budget,
                        () -> strategy(encoding, budget)
                                .solution(
                                        condition,
                                        variables.stream().map(encoding::number).toList()))
                .map(values -> Terms.zip(
                        variables,
                        IntStream.range(0, variables.size())
                                .mapToObj(i -> new Numeral(variables.get(i).sort(), values.get(i)))
                                .toList()));
    }

    @Override
    public Formula eliminate(List<Variable> order, Formula formula, Optional<String> method, Budget budget) {
        Encoding encoding = new Encoding(order, budget);
        Condition condition = encoding.condition(formula);
        Strategy strategy = strategy(encoding, budget);
        return new Wording(builtIns, encoding).formula(algebra.within(budget, () -> {
            Condition plain = method.map(name -> method(name, encoding).eliminate(condition, algebra))
                    .orElseGet(() -> strategy.eliminate(condition));
            return strategy.isSatisfiable(plain) ? strategy.simplify(plain) : Conditions.FALSE;
        }));
    }

    @Override
    public List<Formula> refutation(Formula formula, String method, Budget budget) {
        return Method.named(method) == Method.FOURIER_MOTZKIN ? Refutation.of(formula, builtIns, budget) : List.of();
    }

    private static Method method(String name, Encoding encoding) {
        Method method = Method.named(name);
        if (encoding.has(Sort.INT)) {
            throw GaveUp.because("`" + name
                    + "` is for formulas over Real, and this one has a variable of sort Int; leave the method out");
        }
        return method;
    }

    private Strategy strategy(Encoding encoding, Budget budget) {
        if (!encoding.has(Sort.INT)) {
            return new ByLine(reals, false, budget);
        }
        return encoding.has(Calculator.REAL)
                ? new Mixed(reals, integers, encoding::isInteger, budget)
                : new ByLine(integers, true, budget);
    }
}
