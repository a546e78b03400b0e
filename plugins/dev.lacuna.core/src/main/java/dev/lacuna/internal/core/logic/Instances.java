package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.values.Splits;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says that a call is an instance of a left side modulo associativity, by tests that an automaton can make. */
public final class Instances {
    private Instances() {}

    /** Whether the left side, on calls of values, matches more than terms of its own shape. */
    public static boolean isLoose(Rule rule) {
        return rule.left().arguments().stream().anyMatch(Modulo::isLoose)
                || (rule.head().isAssociative() && rule.head().hasConstructor());
    }

    /** The left side is taken to be linear, so for one that is not, this says less. */
    public static Formula of(Application left, Application call, SortOrder order, Budget budget) {
        return !left.symbol().equals(call.symbol())
                ? Formula.FALSE
                : Formulas.or(Splits.ofLeftSide(left, order, budget).stream()
                        .filter(split -> call.symbol().hasConstructor() || Patterns.couldMatchCall(split))
                        .map(split -> Formulas.and(
                                IntStream.range(0, split.arguments().size())
                                        .<Formula>mapToObj(i -> new Formula.Matches(
                                                call.arguments().get(i),
                                                split.arguments().get(i)))
                                        .toList()))
                        .toList());
    }

    /** The patterns that an automaton must track to decide the formula. */
    static Set<Term> patterns(Formula formula) {
        return Formulas.subformulas(formula).stream()
                .filter(Formula.Matches.class::isInstance)
                .map(test -> ((Formula.Matches) test).pattern())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
