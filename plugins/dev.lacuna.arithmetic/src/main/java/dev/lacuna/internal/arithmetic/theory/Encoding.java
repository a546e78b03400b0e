package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealRoots;
import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns formulas about numbers into conditions on polynomials, and gives their variables numbers. An irrational literal, and the
 * quotient of an integer division, become a further variable with a condition that fixes its value.
 */
public final class Encoding {
    private final Budget budget;
    private final List<Variable> variables = new ArrayList<>();
    private final Map<Variable, Integer> free = new HashMap<>();

    /** The variables that stand for parts of one atom, and what fixes them. */
    private static final class Definitions {
        final Map<Object, Polynomial> names = new HashMap<>();
        final List<Integer> variables = new ArrayList<>();
        final List<Condition> conditions = new ArrayList<>();
    }

    /** The given variables get the first numbers, in their order. */
    public Encoding(List<Variable> first, Budget budget) {
        this.budget = budget;
        first.forEach(this::number);
    }

    /** The number of a free variable. */
    public int number(Variable variable) {
        return free.computeIfAbsent(variable, key -> fresh(variable));
    }

    private int fresh(Variable like) {
        variables.add(like);
        return variables.size() - 1;
    }

    Variable variable(int number) {
        return variables.get(number);
    }

    public boolean isInteger(int number) {
        return variable(number).sort().equals(Sort.INT);
    }

    /** Whether some variable so far has the sort. */
    boolean has(Sort sort) {
        return variables.stream().anyMatch(variable -> variable.sort().equals(sort));
    }

    /** The formula must be of the kind that {@link Arithmetic} describes. */
    public Condition condition(Formula formula) {
        return condition(formula, true, Map.of());
    }

    private Condition condition(Formula formula, boolean truth, Map<Variable, Integer> bound) {
        budget.step();
        if (formula instanceof Formula.Truth constant) {
            return Conditions.truth(constant.value() == truth);
        } else if (formula instanceof Formula.Equation equation) {
            Comparison comparison = Comparison.of(equation);
            return atom(
                    comparison.left(),
                    comparison.right(),
                    truth ? comparison.relation() : comparison.relation().not(),
                    bound);
        } else if (formula instanceof Formula.Not not) {
            return condition(not.operand(), !truth, bound);
        } else if (formula instanceof Formula.Implies implies) {
            return Conditions.join(
                    !truth,
                    List.of(
                            condition(implies.premise(), !truth, bound),
                            condition(implies.conclusion(), truth, bound)));
        } else if (formula instanceof Formula.Iff iff) {
            return Conditions.or(
                    Conditions.and(condition(iff.left(), true, bound), condition(iff.right(), truth, bound)),
                    Conditions.and(condition(iff.left(), false, bound), condition(iff.right(), !truth, bound)));
        } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
            return Conditions.join(
                    (formula instanceof Formula.And) == truth,
                    Formulas.operands(formula).stream()
                            .map(operand -> condition(operand, truth, bound))
                            .toList(),
                    budget::tick);
        }
        Map<Variable, Integer> inside = new HashMap<>(bound);
        Formulas.bound(formula).forEach(variable -> inside.put(variable, fresh(variable)));
        return Conditions.quantified(
                (formula instanceof Formula.ForAll) == truth,
                Formulas.bound(formula).stream().map(inside::get).toList(),
                condition(Formulas.operands(formula).get(0), truth, inside));
    }

    /** The comparison's left side less its right one, times a positive number, unless that needs a further variable. */
    Optional<Polynomial> difference(Comparison comparison) {
        Definitions definitions = new Definitions();
        Polynomial difference = fraction(comparison.left(), Map.of(), definitions)
                .plus(fraction(comparison.right(), Map.of(), definitions).negate())
                .numerator();
        return definitions.variables.isEmpty() ? Optional.of(difference) : Optional.empty();
    }

    private Condition atom(Term left, Term right, Relation relation, Map<Variable, Integer> bound) {
        Definitions definitions = new Definitions();
        Condition atom;
        if (left.isGround() && right.isGround()) {
            atom = Conditions.truth(
                    relation.accepts(Calculator.value(left, budget).compareTo(Calculator.value(right, budget))));
        } else if (left instanceof Application call
                && call.symbol().builtIn().equals(Optional.of(BuiltIn.REMAINDER))
                && right.isGround()
                && relation.accepts(1) == relation.accepts(-1)) {
            BigInteger modulus = divisor(call).abs();
            BigInteger remainder = ((Rational) Calculator.value(right, budget)).numerator();
            Condition has = remainder.equals(remainder.mod(modulus))
                    ? Conditions.divides(
                            modulus,
                            fraction(call.arguments().get(0), bound, definitions)
                                    .numerator()
                                    .minus(Polynomial.of(remainder)))
                    : Conditions.FALSE;
            atom = relation == Relation.EQUAL ? has : Conditions.not(has);
        } else {
            atom = Conditions.sign(
                    fraction(left, bound, definitions)
                            .plus(fraction(right, bound, definitions).negate())
                            .numerator(),
                    relation);
        }
        return definitions.variables.isEmpty()
                ? atom
                : Conditions.exists(
                        definitions.variables, Conditions.and(atom, Conditions.and(definitions.conditions)));
    }

    private BigInteger divisor(Application division) {
        return ((Rational)
                        Calculator.nonZero(Calculator.value(division.arguments().get(1), budget)))
                .numerator();
    }

    private Fraction fraction(Term term, Map<Variable, Integer> bound, Definitions definitions) {
        if (term instanceof Variable variable) {
            return Fraction.of(
                    Polynomial.variable(bound.containsKey(variable) ? bound.get(variable) : number(variable)));
        } else if (term.isGround()) {
            return constant(Calculator.value(term, budget), definitions);
        }
        Application call = (Application) term;
        Fraction left = fraction(call.arguments().get(0), bound, definitions);
        Term right = call.arguments().get(call.arguments().size() - 1);
        return switch (call.symbol().builtIn().orElseThrow()) {
            case SUM -> left.plus(fraction(right, bound, definitions));
            case NEGATION -> left.negate();
            case DIFFERENCE -> left.plus(fraction(right, bound, definitions).negate());
            case PRODUCT -> left.times(fraction(right, bound, definitions), budget);
            case POWER -> left.power(exponent(right), budget);
            case REMAINDER ->
                Fraction.of(left.numerator()
                        .minus(quotient(left.numerator(), divisor(call), definitions)
                                .times(divisor(call))));
            default ->
                call.sort().equals(Sort.INT)
                        ? Fraction.of(quotient(left.numerator(), divisor(call), definitions))
                        : left.times(
                                constant(Calculator.reciprocal(Calculator.value(right, budget), budget), definitions),
                                budget);
        };
    }

    private BigInteger exponent(Term term) {
        if (term.isGround()
                && Calculator.value(term, budget) instanceof Rational value
                && value.isInteger()
                && value.signum() >= 0) {
            return value.numerator();
        }
        throw GaveUp.because("it has a power whose exponent is not a natural number, and so is no polynomial");
    }

    private Fraction constant(RealNumber number, Definitions definitions) {
        if (number instanceof Rational rational) {
            return Fraction.of(rational);
        }
        return Fraction.of(named(number, Calculator.REAL, definitions, unknown -> {
            Root root = (Root) number;
            Function<Rational, Polynomial> distance =
                    end -> Fraction.of(unknown).plus(Fraction.of(end.negate())).numerator();
            List<Rational> ends = RealRoots.separators(root, budget);
            return Conditions.and(
                    Conditions.sign(root.minimalPolynomial().in(unknown.mainVariable()), Relation.EQUAL),
                    Conditions.sign(distance.apply(ends.get(0)), Relation.GREATER),
                    Conditions.sign(distance.apply(ends.get(1)), Relation.LESS));
        }));
    }

    private Polynomial quotient(Polynomial dividend, BigInteger divisor, Definitions definitions) {
        return named(List.of(dividend, divisor), Sort.INT, definitions, unknown -> {
            Polynomial remainder = dividend.minus(unknown.times(divisor));
            return Conditions.and(
                    Conditions.sign(remainder, Relation.AT_LEAST),
                    Conditions.sign(remainder.minus(Polynomial.of(divisor.abs())), Relation.LESS));
        });
    }

    private Polynomial named(
            Object part, Sort sort, Definitions definitions, Function<Polynomial, Condition> definition) {
        return definitions.names.computeIfAbsent(part, key -> {
            Polynomial unknown = Polynomial.variable(fresh(Variable.anonymous(0, sort)));
            definitions.variables.add(unknown.mainVariable());
            definitions.conditions.add(definition.apply(unknown));
            return unknown;
        });
    }
}
