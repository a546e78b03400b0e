package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.RealNumber;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The strategy for conditions about reals and integers at once. No atom has both, so a condition falls into cases, each a
 * conjunction of one part about reals and one about integers.
 */
public final class Mixed implements Strategy {
    private final Reals reals;
    private final Integers integers;
    private final IntPredicate isInteger;
    private final Budget budget;

    private record Case(Condition real, Condition whole) {}

    public Mixed(Reals reals, Integers integers, IntPredicate isInteger, Budget budget) {
        this.reals = reals;
        this.integers = integers;
        this.isInteger = isInteger;
        this.budget = budget;
    }

    private boolean isWhole(Condition atom) {
        return isInteger.test(Conditions.polynomial(atom).mainVariable());
    }

    private boolean has(Condition condition, boolean whole) {
        return Conditions.atoms(condition).anyMatch(atom -> isWhole(atom) == whole);
    }

    /** A quantifier over a part with both kinds must have been eliminated. */
    private Stream<Case> cases(Condition condition) {
        budget.spend(1 + Conditions.size(condition));
        List<Condition> conjuncts = Conditions.conjuncts(condition);
        return conjuncts.stream()
                .filter(conjunct -> has(conjunct, true) && has(conjunct, false))
                .findFirst()
                .map(both -> both.operands().stream()
                        .flatMap(operand -> cases(Conditions.and(operand, Conditions.without(condition, both)))))
                .orElseGet(() -> Stream.of(new Case(
                        Conditions.and(conjuncts.stream()
                                .filter(conjunct -> !has(conjunct, true))
                                .toList()),
                        Conditions.and(conjuncts.stream()
                                .filter(conjunct -> has(conjunct, true))
                                .toList()))));
    }

    @Override
    public Condition eliminate(Condition condition) {
        return Blocks.innermostFirst(
                condition,
                (variables, body) -> Conditions.or(cases(body)
                        .map(each -> Conditions.and(
                                reals.eliminate(Conditions.exists(variables, each.real())),
                                integers.eliminate(Conditions.exists(variables, each.whole()))))
                        .toList()));
    }

    private Stream<Case> satisfiableCases(Condition condition) {
        Condition separable = Conditions.and(Conditions.conjuncts(condition).stream()
                .map(conjunct -> has(conjunct, true) && has(conjunct, false) ? eliminate(conjunct) : conjunct)
                .toList());
        return cases(separable)
                .filter(each -> reals.isSatisfiable(each.real()) && integers.isSatisfiable(each.whole()));
    }

    @Override
    public boolean isSatisfiable(Condition condition) {
        return satisfiableCases(condition).findFirst().isPresent();
    }

    @Override
    public Optional<List<RealNumber>> solution(Condition condition, List<Integer> variables) {
        List<Integer> whole = variables.stream().filter(isInteger::test).toList();
        List<Integer> real =
                variables.stream().filter(variable -> !isInteger.test(variable)).toList();
        return satisfiableCases(condition).findFirst().map(first -> {
            List<RealNumber> wholeValues =
                    integers.solution(first.whole(), whole).orElseThrow();
            List<RealNumber> realValues = reals.solution(first.real(), real).orElseThrow();
            return variables.stream()
                    .map(variable -> isInteger.test(variable)
                            ? wholeValues.get(whole.indexOf(variable))
                            : realValues.get(real.indexOf(variable)))
                    .toList();
        });
    }

    @Override
    public Condition simplify(Condition condition) {
        if (!has(condition, true) || !has(condition, false)) {
            return (has(condition, true) ? integers : reals).simplify(condition);
        }
        boolean conjunction = condition instanceof Condition.All;
        Map<List<Boolean>, List<Condition>> alike = condition.operands().stream()
                .collect(Collectors.groupingBy(operand -> List.of(has(operand, true), has(operand, false))));
        return Conditions.join(
                conjunction,
                alike.entrySet().stream()
                        .flatMap(group -> group.getKey().contains(false)
                                ? Stream.of(Conditions.join(conjunction, group.getValue()))
                                : group.getValue().stream())
                        .map(this::simplify)
                        .toList());
    }
}
