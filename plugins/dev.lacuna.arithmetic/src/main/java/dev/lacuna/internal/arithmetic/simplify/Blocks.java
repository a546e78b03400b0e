package dev.lacuna.internal.arithmetic.simplify;

import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.core.budget.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Extends a way to eliminate one existential quantifier to any condition: innermost first, and {@code forall} as {@code ~exists ~}. */
public final class Blocks {
    /** Makes progress on {@code exists variable . conjunction}, in which every conjunct has the variable. */
    @FunctionalInterface
    public interface Step {
        /** An equivalent body. It may still have the variable, if it is a split into easier cases. */
        Condition apply(int variable, Condition conjunction);
    }

    private static final long STEPS_PER_ATOM = 10;

    private final UnaryOperator<Condition> simplifier;
    private final Step step;
    private final Budget budget;

    public Blocks(UnaryOperator<Condition> simplifier, Step step, Budget budget) {
        this.budget = budget;
        this.simplifier = simplifier;
        this.step = step;
    }

    /** Applies a way to eliminate a whole existential block from a quantifier-free body. */
    public static Condition innermostFirst(
            Condition condition, BiFunction<List<Integer>, Condition, Condition> existential) {
        if (!(condition instanceof Condition.Quantified block)) {
            return Conditions.mapOperands(condition, operand -> innermostFirst(operand, existential));
        }
        Condition body = innermostFirst(block.body(), existential);
        return block.universal()
                ? Conditions.not(existential.apply(block.variables(), Conditions.not(body)))
                : existential.apply(block.variables(), body);
    }

    public Condition eliminate(Condition condition) {
        return innermostFirst(condition, (variables, body) -> simplifier.apply(exists(variables, body)));
    }

    /** Eliminates an existential block from a quantifier-free body. */
    public Condition exists(List<Integer> variables, Condition body) {
        List<Condition> cases = new ArrayList<>();
        for (Condition each : Conditions.disjuncts(simplifier.apply(body))) {
            budget.spend(STEPS_PER_ATOM * Conditions.size(each));
            Optional<Integer> next = variables.stream()
                    .filter(variable -> Conditions.mentions(each, variable))
                    .min(Comparator.comparingLong(variable -> cost(variable, each)));
            Condition result = next.map(variable -> exists(variables, stepped(variable, each)))
                    .orElse(each);
            if (result.equals(Conditions.TRUE)) {
                return result;
            }
            cases.add(result);
        }
        Condition all = Conditions.or(cases);
        budget.spend(Conditions.size(all));
        return all;
    }

    private Condition stepped(int variable, Condition conjunction) {
        Map<Boolean, List<Condition>> parts = Conditions.conjuncts(conjunction).stream()
                .collect(Collectors.partitioningBy(part -> Conditions.mentions(part, variable)));
        Condition rest = Conditions.and(parts.getOrDefault(false, List.of()));
        return Conditions.or(
                Conditions.disjuncts(step.apply(variable, Conditions.and(parts.getOrDefault(true, List.of())))).stream()
                        .map(each -> Conditions.and(each, rest))
                        .toList());
    }

    /** A variable that an equation fixes goes first, and then the one in the fewest and lowest atoms. */
    private static long cost(int variable, Condition conjunction) {
        return Conditions.linearEquation(conjunction, variable)
                .map(equation -> (long) equation.polynomial()
                        .coefficient(variable, 1)
                        .constantTerm()
                        .abs()
                        .bitLength())
                .orElseGet(() -> Integer.MAX_VALUE
                        + Conditions.atoms(conjunction)
                                .map(Conditions::polynomial)
                                .mapToLong(polynomial -> polynomial.degree(variable)
                                        * (polynomial.coefficient(variable, 1).isConstant() ? 1L : Integer.MAX_VALUE))
                                .sum());
    }
}
