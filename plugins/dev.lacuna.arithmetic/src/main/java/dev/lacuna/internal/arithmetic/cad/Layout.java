package dev.lacuna.internal.arithmetic.cad;

import dev.lacuna.internal.arithmetic.algebra.Monomial;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Renumbers the variables of a condition in the order of lifting: the free ones first, and those of each block of quantifiers
 * right after the last variable that the block depends on. The order within a block is a guess, on which the cost hangs
 * heavily, so there are several to try.
 */
public enum Layout {
    /** Brown's heuristic (2004): project first the variable of lowest degree, then that in the lightest and fewest terms. */
    BY_DEGREE,
    /** Project first the variable whose degrees in all polynomials have the smallest sum. */
    BY_DEGREE_SUM,
    /** Lift first the variables that complete some atom, so that it prunes early. */
    BY_ATOMS;

    /** The variables in the order of lifting. */
    public List<Integer> order(List<Integer> variables, Condition condition) {
        List<Polynomial> polynomials = Conditions.atoms(condition)
                .map(Conditions::polynomial)
                .distinct()
                .toList();
        Map<Integer, int[]> weights = new HashMap<>();
        variables.forEach(variable -> weights.put(variable, weight(variable, polynomials)));
        List<Integer> order = new ArrayList<>(variables);
        order.sort((first, second) -> Arrays.compare(weights.get(second), weights.get(first)));
        for (int i = 0; this == BY_ATOMS && i < order.size(); i++) {
            List<Integer> rest = order.subList(i, order.size());
            Optional<Integer> next = polynomials.stream()
                    .map(polynomial -> rest.stream()
                            .filter(variable -> polynomial.degree(variable) > 0)
                            .toList())
                    .filter(open -> !open.isEmpty())
                    .min(Comparator.comparingInt((List<Integer> open) -> open.size())
                            .thenComparingInt(open -> rest.indexOf(open.get(0))))
                    .map(open -> open.get(0));
            Collections.rotate(rest.subList(0, next.map(rest::indexOf).orElse(0) + 1), 1);
        }
        return order;
    }

    private int[] weight(int variable, List<Polynomial> polynomials) {
        List<Monomial> terms = polynomials.stream()
                .flatMap(polynomial -> polynomial.terms().keySet().stream())
                .filter(term -> term.exponent(variable) > 0)
                .toList();
        return new int[] {
            this == BY_DEGREE
                    ? 0
                    : polynomials.stream()
                            .mapToInt(polynomial -> polynomial.degree(variable))
                            .sum(),
            terms.stream().mapToInt(term -> term.exponent(variable)).max().orElse(0),
            terms.stream().mapToInt(Monomial::degree).max().orElse(0),
            terms.size()
        };
    }

    /** The condition in which each free variable has its index in the list as its number. */
    Condition apply(Condition condition, List<Integer> free) {
        return apply(
                condition,
                IntStream.range(0, free.size()).boxed().collect(Collectors.toMap(free::get, index -> index)));
    }

    private Condition apply(Condition condition, Map<Integer, Integer> numbers) {
        if (condition instanceof Condition.Quantified block) {
            IntUnaryOperator number = variable -> Objects.requireNonNull(numbers.get(variable));
            int start =
                    Conditions.freeVariables(block).stream().map(number).max().orElse(-1) + 1;
            List<Integer> order = order(block.variables(), block.body());
            Map<Integer, Integer> inside = new HashMap<>(numbers);
            order.forEach(variable -> inside.put(variable, start + order.indexOf(variable)));
            return new Condition.Quantified(
                    block.universal(),
                    IntStream.range(start, start + order.size()).boxed().toList(),
                    apply(block.body(), inside));
        }
        return condition.isAtom()
                ? Conditions.renamed(condition, variable -> Objects.requireNonNull(numbers.get(variable)))
                : Conditions.mapOperands(condition, operand -> apply(operand, numbers));
    }
}
