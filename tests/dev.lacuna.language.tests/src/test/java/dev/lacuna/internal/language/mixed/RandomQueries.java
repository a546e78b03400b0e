package dev.lacuna.internal.language.mixed;

import dev.lacuna.internal.language.mixed.MixedSpec.Query;
import dev.lacuna.internal.language.mixed.RandomTerms.Scope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Draws queries. Most formulas are false at once, which any search sees. A faulty proof shows on one that has few exceptions, so of
 * several claims the one with the fewest is taken.
 */
record RandomQueries(Dice dice, Vocabulary vocabulary, RandomTerms terms, Oracle oracle) {
    private static final int CANDIDATES = 5;
    private static final int SAMPLES = 12;

    Query draw() {
        return switch (dice.below(10)) {
            case 0, 1, 2, 3 -> new Query("check valid", nearlyTrue(this::formulaAndNegation, oracle::holds));
            case 4, 5 -> new Query("solve", nearlyTrue(this::formulaAndNegation, formula -> !oracle.holds(formula)));
            case 6 -> new Query("prove", nearlyTrue(() -> List.of(terms.equation(scope())), oracle::holds));
            case 7 ->
                new Query(
                        "eval",
                        terms.call(
                                dice.pick(vocabulary.operations()), 3, new Scope(List.of(), vocabulary.operations())));
            default ->
                new Query(
                        "check reducible",
                        nearlyTrue(
                                () -> List.of(terms.equation(scope()).part(0)),
                                term -> !oracle.steps(vocabulary.canonical(term))
                                        .isEmpty()));
        };
    }

    private Scope scope() {
        terms.forgetVariables();
        List<Tree> variables = new ArrayList<>(
                terms.general(dice.pick(vocabulary.operations())).parts());
        if (variables.size() < 2) {
            variables.add(terms.fresh(
                    variables.isEmpty() || dice.percent(40)
                            ? dice.pick(vocabulary.sorts)
                            : variables.get(0).sort()));
        }
        return new Scope(variables, dice.percent(90) ? vocabulary.operations() : List.of());
    }

    private List<Tree> formulaAndNegation() {
        Tree formula = terms.formula(dice.pick(List.of(0, 0, 1, 2)), scope());
        return List.of(formula, Tree.of("~", formula));
    }

    private Tree nearlyTrue(Supplier<List<Tree>> candidates, Predicate<Tree> holds) {
        double flawless = dice.percent(25) ? 0 : 0.6;
        Map<Tree, Double> scores = new LinkedHashMap<>();
        for (int i = 0; i < CANDIDATES; i++) {
            for (Tree claim : candidates.get()) {
                double share = shareOfExceptions(claim, holds);
                scores.put(claim, share == 0 ? flawless : share);
            }
        }
        return Collections.min(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private double shareOfExceptions(Tree claim, Predicate<Tree> holds) {
        Universe universe = oracle.universe();
        List<Map<Tree, Tree>> samples = universe.assignments(claim.variables(), universe::values, SAMPLES)
                .items();
        try {
            return samples.stream()
                            .filter(values -> !holds.test(claim.under(values)))
                            .count()
                    / Math.max(1.0, samples.size());
        } catch (DontKnow unknown) {
            return 1;
        }
    }
}
