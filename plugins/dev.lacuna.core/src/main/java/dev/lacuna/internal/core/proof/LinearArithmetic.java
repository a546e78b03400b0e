package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.kernel.Inequality;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tactics for numbers. Fourier and Motzkin's elimination only ever adds up inequalities, so it leaves a certificate. */
record LinearArithmetic(Attempt attempt) {
    private static final int MAX_INEQUALITIES = 300;

    /** An inequality of the goal with its index, or the sum of multiples of two earlier ones. */
    private record Derived(Inequality inequality, int index, List<Derived> parts, List<Rational> factors) {}

    Optional<Move> refute(Branch branch) {
        if (!attempt.theory().system().numbers().arePresent()) {
            return Optional.empty();
        }
        return areNumbers(branch)
                .or(() -> contradiction(branch.goal().inequalities())
                        .flatMap(sums -> branch.move(new Step.Farkas(sums))));
    }

    private Optional<Move> areNumbers(Branch branch) {
        return Branch.first(branch.formulas(), fact -> {
            List<Variable> doubtful = fact instanceof Formula.Equation
                            && Formulas.terms(fact).stream().anyMatch(Numbers::isBuiltIn)
                    ? Formulas.freeVariables(fact).stream()
                            .filter(variable -> !branch.isValue(variable))
                            .toList()
                    : List.of();
            return doubtful.isEmpty()
                    ? Optional.empty()
                    : branch.move(new Step.AreNumbers(fact))
                            .filter(move -> doubtful.stream()
                                    .anyMatch(move.branches().get(0).goal()::isValue));
        });
    }

    Optional<Move> order(Branch branch) {
        return Branch.first(
                branch.formulas(),
                fact -> Formulas.not(fact) instanceof Formula.Equation denied
                                && branch.goal().isNumber(denied.left())
                                && branch.goal().isNumber(denied.right())
                        ? branch.move(new Step.Order(fact))
                        : Optional.empty());
    }

    private Optional<List<List<Step.Multiple>>> contradiction(List<Inequality> given) {
        Map<Inequality, Derived> open = new LinkedHashMap<>();
        IntStream.range(0, given.size())
                .forEach(i -> open.putIfAbsent(given.get(i), new Derived(given.get(i), i, List.of(), List.of())));
        while (!open.isEmpty() && open.size() <= MAX_INEQUALITIES) {
            Optional<Derived> absurd = open.values().stream()
                    .filter(derived -> derived.inequality.isFalse())
                    .findFirst();
            if (absurd.isPresent()) {
                List<List<Step.Multiple>> sums = new ArrayList<>();
                int index = record(absurd.get(), given.size(), sums, new IdentityHashMap<>());
                return Optional.of(sums.isEmpty() ? List.of(List.of(new Step.Multiple(index, Rational.ONE))) : sums);
            }
            open.keySet().removeIf(inequality -> inequality.factors().isEmpty());
            open.keySet().stream()
                    .flatMap(inequality -> inequality.factors().keySet().stream())
                    .distinct()
                    .min(Comparator.comparing((Integer unknown) -> losesSolutions(unknown, open.keySet()))
                            .thenComparingLong(
                                    unknown -> (long) bounds(unknown, 1, open).size()
                                            * bounds(unknown, -1, open).size()))
                    .ifPresent(unknown -> eliminate(unknown, open));
        }
        return Optional.empty();
    }

    /** Over the integers, elimination is exact if all bounds on one side have the factor 1. */
    private static boolean losesSolutions(int unknown, Set<Inequality> inequalities) {
        return Stream.of(1, -1)
                .allMatch(sign -> inequalities.stream()
                        .anyMatch(inequality -> inequality.whole()
                                && factor(inequality, unknown)
                                                .times(Rational.of(sign))
                                                .compareTo(Rational.ONE)
                                        > 0));
    }

    private static Rational factor(Inequality inequality, int unknown) {
        return inequality.factors().getOrDefault(unknown, Rational.ZERO);
    }

    private static List<Derived> bounds(int unknown, int sign, Map<Inequality, Derived> open) {
        return open.values().stream()
                .filter(derived -> factor(derived.inequality, unknown).signum() == sign)
                .toList();
    }

    private void eliminate(int unknown, Map<Inequality, Derived> open) {
        List<Derived> lower = bounds(unknown, 1, open);
        List<Derived> upper = bounds(unknown, -1, open);
        open.keySet().removeIf(inequality -> inequality.factors().containsKey(unknown));
        for (Derived below : lower) {
            for (Derived above : upper) {
                attempt.spend(4);
                List<Rational> factors =
                        List.of(factor(above.inequality, unknown).negate(), factor(below.inequality, unknown));
                Inequality sum = Inequality.TRIVIAL
                        .plus(factors.get(0), below.inequality)
                        .plus(factors.get(1), above.inequality)
                        .tightened();
                open.putIfAbsent(sum, new Derived(sum, -1, List.of(below, above), factors));
            }
        }
    }

    /** Adds the sums that the inequality needs, and gives the index that it has then. */
    private static int record(
            Derived derived, int given, List<List<Step.Multiple>> sums, IdentityHashMap<Derived, Integer> indices) {
        int known = indices.getOrDefault(derived, derived.index);
        if (known >= 0) {
            return known;
        }
        List<Step.Multiple> sum = IntStream.range(0, derived.parts.size())
                .mapToObj(i ->
                        new Step.Multiple(record(derived.parts.get(i), given, sums, indices), derived.factors.get(i)))
                .toList();
        sums.add(sum);
        indices.put(derived, given + sums.size() - 1);
        return given + sums.size() - 1;
    }
}
