package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formula.Equation;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the built-in operations mean, and the steps of arithmetic. */
final class Numbers {
    private static final int MAX_BITS = 1 << 20;

    private Numbers() {}

    /** Whether the sort's values are just the numbers. */
    static boolean isPlain(Sort sort, RuleSystem system) {
        return system.signature().isNumeric(sort)
                && system.atoms(sort).size() == 1
                && system.shapes(sort, false).isEmpty();
    }

    /** Whether the call is of a built-in operation that no rule competes with, on sorts that have numbers alone. */
    private static boolean isBuiltIn(Application call, RuleSystem system) {
        return call.symbol().builtIn().isPresent()
                && system.hasNoRules(call.symbol())
                && call.arguments().stream().allMatch(argument -> isPlain(argument.sort(), system))
                && call
                        .symbol()
                        .applicable(call.arguments().stream().map(Term::sort).toList())
                        .stream()
                        .anyMatch(profile -> profile.builtIn().isPresent())
                && Stream.of(true, false)
                        .allMatch(truth ->
                                system.isRigid(system.signature().truth(truth).symbol()));
    }

    /** Whether the call's top is built in, and gives a result on any values of its arguments. */
    static boolean isTotal(Application call, RuleSystem system) {
        if (!isBuiltIn(call, system)) {
            return false;
        }
        Term last = call.arguments().get(call.arguments().size() - 1);
        return switch (call.symbol().builtIn().orElseThrow()) {
            case QUOTIENT, REMAINDER ->
                constant(last, system).filter(divisor -> divisor.signum() != 0).isPresent();
            case POWER ->
                constant(last, system)
                        .filter(exponent ->
                                exponent instanceof Rational times && times.isInteger() && times.signum() >= 0)
                        .isPresent();
            default -> true;
        };
    }

    /** Whether the term is a power whose exponent is not a natural number written out. */
    static boolean isDoubtfulPower(Term term) {
        return BuiltIn.of(term).equals(Optional.of(BuiltIn.POWER))
                && !(term.arguments().get(1) instanceof Numeral exponent
                        && exponent.value() instanceof Rational times
                        && times.isInteger()
                        && times.signum() >= 0);
    }

    /** Whether the term is a total built-in operation on expressions. */
    static boolean computes(Term term, Predicate<Term> isValue, RuleSystem system) {
        return term instanceof Application call
                && isTotal(call, system)
                && call.arguments().stream().allMatch(argument -> isExpression(argument, isValue, system));
    }

    /** Whether the term gives a number, if the variables that pass the test are values. */
    static boolean isExpression(Term term, Predicate<Term> isValue, RuleSystem system) {
        return isPlain(term.sort(), system)
                && (system.isLiteral(term)
                        || (term instanceof Variable && isValue.test(term))
                        || computes(term, isValue, system));
    }

    private static Optional<RealNumber> constant(Term term, RuleSystem system) {
        if (term instanceof Numeral numeral) {
            return Optional.of(numeral.value());
        }
        boolean rational = isExpression(term, variable -> false, system)
                && !Terms.has(term, part -> part instanceof Numeral numeral && !(numeral.value() instanceof Rational));
        return rational ? Optional.of(((Numeral) folded(term, system)).value()) : Optional.empty();
    }

    private static Term folded(Term term, RuleSystem system) {
        return term instanceof Application call ? result(call.map(argument -> folded(argument, system)), system) : term;
    }

    /** The result of a built-in operation on rational numbers. */
    static Term result(Application call, RuleSystem system) {
        require(
                isTotal(call, system)
                        && call.arguments().stream()
                                .allMatch(argument -> ((Numeral) argument).value() instanceof Rational),
                "the kernel cannot compute",
                call);
        Rational left = (Rational) ((Numeral) call.arguments().get(0)).value();
        Rational right =
                (Rational) ((Numeral) call.arguments().get(call.arguments().size() - 1)).value();
        BuiltIn operation = call.symbol().builtIn().orElseThrow();
        BigInteger bits = BigInteger.valueOf(
                left.numerator().bitLength() + (long) left.denominator().bitLength());
        require(
                bits.multiply(operation == BuiltIn.POWER ? right.numerator() : BigInteger.ONE)
                                .compareTo(BigInteger.valueOf(MAX_BITS))
                        < 0,
                "a number grows too large");
        Function<Rational, Term> number = value -> new Numeral(call.sort(), value);
        Supplier<Rational> remainder =
                () -> Rational.of(left.numerator().mod(right.numerator().abs()));
        return switch (operation) {
            case NEGATION -> number.apply(left.negate());
            case SUM -> number.apply(left.plus(right));
            case DIFFERENCE -> number.apply(left.minus(right));
            case PRODUCT -> number.apply(left.times(right));
            case QUOTIENT ->
                number.apply((call.sort().equals(Sort.INT) ? left.minus(remainder.get()) : left).over(right));
            case REMAINDER -> number.apply(remainder.get());
            case POWER ->
                number.apply(new Rational(
                        left.numerator().pow(right.numerator().intValue()),
                        left.denominator().pow(right.numerator().intValue())));
            case LESS -> system.signature().truth(left.compareTo(right) < 0);
            case AT_MOST -> system.signature().truth(left.compareTo(right) <= 0);
            case GREATER -> system.signature().truth(left.compareTo(right) > 0);
            case AT_LEAST -> system.signature().truth(left.compareTo(right) >= 0);
        };
    }

    /** The built-in operation on two terms of one sort of numbers. */
    static Application apply(BuiltIn operation, Term left, Term right, RuleSystem system) {
        return system.signature().symbols().stream()
                .filter(symbol -> symbol.builtIn().equals(Optional.of(operation)))
                .map(symbol -> symbol.apply(left, right))
                .filter(call -> isTotal(call, system))
                .findFirst()
                .orElseThrow(() -> new Rejected("arithmetic does not apply to: " + left));
    }

    static Formula compare(Term left, BuiltIn relation, Term right, RuleSystem system) {
        return new Equation(
                apply(relation, left, right, system), system.signature().truth(true));
    }

    /** The conjuncts of the guard that are arithmetic alone. No call in the guard is evaluated unless they hold. */
    static Formula testedFirst(Rule rule, RuleSystem system) {
        Predicate<Formula> isArithmetic = part -> Formulas.bound(part).isEmpty()
                && (!(part instanceof Equation atom)
                        || (computes(atom.left(), any -> true, system)
                                && atom.right().equals(system.signature().truth(true)))
                        || (isExpression(atom.left(), any -> true, system)
                                && isExpression(atom.right(), any -> true, system)));
        return !rule.guardOnlyVariables().isEmpty()
                ? Formula.TRUE
                : Formulas.and(Formulas.conjuncts(rule.guard()).stream()
                        .filter(conjunct ->
                                Formulas.subformulas(conjunct).stream().allMatch(isArithmetic))
                        .toList());
    }

    /** A built-in operation on anything but numbers stays as it is, and then it is no value. */
    static List<Goal> areNumbers(Formula fact, Goal goal) {
        goal.requireFact(fact);
        require(fact instanceof Equation, "this is no equation", fact);
        Goal next = goal.copy();
        Equation equation = (Equation) fact;
        for (Equation way : List.of(equation, equation.mirrored())) {
            if (way.left() instanceof Application call
                    && !call.symbol().hasConstructor()
                    && isOther(way.right(), call, goal)) {
                addOperands(call, next);
            }
        }
        return List.of(next);
    }

    /** Whether the term's result cannot start with the call's symbol. */
    private static boolean isOther(Term term, Application call, Goal goal) {
        return goal.isValue(term)
                || goal.isNumber(term)
                || (term instanceof Application other
                        && isBuiltIn(other, goal.system())
                        && !Terms.sameSymbol(other, call));
    }

    private static void addOperands(Term term, Goal goal) {
        if (term instanceof Application call && isBuiltIn(call, goal.system())) {
            call.arguments().forEach(argument -> addOperands(argument, goal));
        } else if (term instanceof Variable) {
            goal.supposing(Mode.VALUE, term);
        }
    }

    static List<Goal> order(Formula fact, Goal goal) {
        Goal rest = goal.using(fact);
        require(
                Formulas.not(fact) instanceof Equation sides
                        && goal.isNumber(sides.left())
                        && goal.isNumber(sides.right()),
                "this is no disequation of numbers",
                fact);
        List<Term> sides = Formulas.terms(fact);
        return Stream.of(BuiltIn.LESS, BuiltIn.GREATER)
                .map(relation -> rest.copy().holding(compare(sides.get(0), relation, sides.get(1), goal.system())))
                .toList();
    }

    static List<Goal> farkas(List<List<Step.Multiple>> sums, Goal goal) {
        List<Inequality> known = new ArrayList<>(goal.inequalities());
        Inequality last = Inequality.TRIVIAL;
        for (List<Step.Multiple> sum : sums) {
            last = Inequality.TRIVIAL;
            for (Step.Multiple multiple : sum) {
                goal.context().tick();
                require(
                        multiple.index() >= 0
                                && multiple.index() < known.size()
                                && multiple.factor().signum() > 0,
                        "this is no positive multiple of an inequality",
                        multiple);
                last = last.plus(multiple.factor(), known.get(multiple.index()));
            }
            known.add(last.tightened());
        }
        require(last.tightened().isFalse(), "the sum of the inequalities is not false");
        return List.of();
    }
}
