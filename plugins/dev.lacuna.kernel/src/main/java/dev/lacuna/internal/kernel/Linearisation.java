package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formula.Equation;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a goal's facts about numbers as linear inequalities. What is not linear stands for an unknown number. */
final class Linearisation {
    private static final Rational MINUS_ONE = Rational.ONE.negate();

    private final Goal goal;
    private final Map<Object, Integer> unknowns = new HashMap<>();
    private final List<Inequality> found = new ArrayList<>();

    Linearisation(Goal goal) {
        this.goal = goal;
    }

    List<Inequality> inequalities() {
        for (Formula fact : goal.formulas()) {
            boolean positive = fact instanceof Equation;
            if ((positive ? fact : Formulas.not(fact)) instanceof Equation atom) {
                if (positive && goal.isNumber(atom.left()) && goal.isNumber(atom.right())) {
                    add(atom.left(), atom.right(), false);
                    add(atom.right(), atom.left(), false);
                }
                addComparison(atom, positive);
                addComparison(atom.mirrored(), positive);
            }
        }
        return found;
    }

    private void addComparison(Equation atom, boolean positive) {
        Optional<BuiltIn> relation = BuiltIn.of(atom.left()).filter(BuiltIn::isComparison);
        for (boolean truth : relation.isPresent() ? List.of(true, false) : List.<Boolean>of()) {
            if (Numbers.computes(atom.left(), goal::isValue, goal.system())
                    && atom.right().equals(goal.system().signature().truth(truth))) {
                boolean holds = truth == positive;
                boolean leftIsLarger =
                        (relation.get() == BuiltIn.GREATER || relation.get() == BuiltIn.AT_LEAST) == holds;
                boolean strict = (relation.get() == BuiltIn.GREATER || relation.get() == BuiltIn.LESS) == holds;
                add(
                        atom.left().arguments().get(leftIsLarger ? 0 : 1),
                        atom.left().arguments().get(leftIsLarger ? 1 : 0),
                        strict);
            }
        }
    }

    private void add(Term larger, Term smaller, boolean strict) {
        found.add(Inequality.of(Rational.ZERO, strict)
                .plus(Rational.ONE, sum(larger))
                .plus(MINUS_ONE, sum(smaller))
                .tightened());
    }

    /** The term as the left side of an inequality. */
    private Inequality sum(Term term) {
        goal.context().tick();
        if (!(term instanceof Application call)) {
            return term instanceof Numeral numeral && numeral.value() instanceof Rational value
                    ? Inequality.of(value, false)
                    : unknown(term, term.sort());
        }
        Inequality left = sum(call.arguments().get(0));
        Inequality right = call.arguments().size() == 1
                ? Inequality.TRIVIAL
                : sum(call.arguments().get(1));
        boolean byConstant = right.factors().isEmpty();
        return switch (call.symbol().builtIn().orElseThrow()) {
            case NEGATION -> times(MINUS_ONE, left);
            case SUM -> left.plus(Rational.ONE, right);
            case DIFFERENCE -> left.plus(MINUS_ONE, right);
            case PRODUCT ->
                byConstant
                        ? times(right.constant(), left)
                        : left.factors().isEmpty() ? times(left.constant(), right) : unknown(term, term.sort());
            case QUOTIENT ->
                !byConstant
                        ? unknown(term, term.sort())
                        : term.sort().equals(Sort.INT)
                                ? quotient(left, right.constant())
                                : times(Rational.ONE.over(right.constant()), left);
            case REMAINDER ->
                byConstant
                        ? left.plus(right.constant().negate(), quotient(left, right.constant()))
                        : unknown(term, term.sort());
            default -> unknown(term, term.sort());
        };
    }

    private static Inequality times(Rational factor, Inequality sum) {
        return Inequality.TRIVIAL.plus(factor, sum);
    }

    /** An integer that leaves a remainder from 0 up to below the divisor's absolute value. */
    private Inequality quotient(Inequality dividend, Rational divisor) {
        Inequality quotient = unknown(List.of(dividend, divisor), Sort.INT);
        Inequality remainder = dividend.plus(divisor.negate(), quotient);
        found.add(remainder.tightened());
        found.add(Inequality.of(Rational.of(divisor.numerator().abs()), true)
                .plus(MINUS_ONE, remainder)
                .tightened());
        return quotient;
    }

    private Inequality unknown(Object meaning, Sort sort) {
        int next = unknowns.size();
        return new Inequality(
                Map.of(unknowns.computeIfAbsent(meaning, key -> next), Rational.ONE),
                Rational.ZERO,
                false,
                sort.equals(Sort.INT));
    }
}
