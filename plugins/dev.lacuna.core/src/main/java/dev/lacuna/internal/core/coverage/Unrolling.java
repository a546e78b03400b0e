package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a pattern into cases that show the first elements of its lists and multisets, as far as some left sides look. A guard
 * then speaks of the case's own variables, so that {@code n <= k} and {@code n > k} under {@code k ++ l} are about the same {@code k}.
 */
record Unrolling(Theory theory, List<Rule> rules, Budget budget) {

    /** Each instance of the pattern by values is, modulo the axioms, an instance of some case. */
    Stream<Application> cases(Application pattern) {
        budget.spend(pattern.size() * rules.size());
        if (pattern.arguments().stream()
                .anyMatch(argument -> theory.values().matching(argument, budget).isEmpty())) {
            return Stream.of();
        }
        return rules.stream()
                .flatMap(rule -> facing(rule.left().map(this::singlesFirst), pattern))
                .findFirst()
                .map(variable -> shapes(variable.sort(), true)
                        .flatMap(shape -> cases(pattern.map(argument -> Modulo.orders(
                                        Terms.substitute(argument, Map.of(variable, shape)), true, 1)
                                .get(0)))))
                .orElseGet(() -> Stream.of(pattern));
    }

    /** Nested to the right, and in a multiset with the variables that can take several elements last. */
    private Term singlesFirst(Term term) {
        if (!(term instanceof Application node)) {
            return term;
        }
        List<Term> operands = new ArrayList<>(
                Modulo.operands(node).stream().map(this::singlesFirst).toList());
        if (!node.symbol().isAssociative()) {
            return node.symbol().apply(operands);
        }
        operands.sort(Comparator.comparing(
                operand -> node.symbol().isCommutative() && operand instanceof Variable && hasNests(operand.sort())));
        Collections.reverse(operands);
        return operands.stream()
                .reduce((rest, first) -> node.symbol().apply(first, rest))
                .orElseThrow();
    }

    /** The variables of the term that may hold a nest, and in whose place the left side has a nest or a single element. */
    private Stream<Variable> facing(Term left, Term term) {
        if (term instanceof Variable variable) {
            boolean wanted = left instanceof Application node ? node.symbol().isAssociative() : !hasNests(left.sort());
            return wanted && hasNests(variable.sort()) ? Stream.of(variable) : Stream.of();
        }
        return Terms.sameSymbol(left, term)
                ? IntStream.range(0, left.arguments().size())
                        .boxed()
                        .flatMap(i ->
                                facing(left.arguments().get(i), term.arguments().get(i)))
                : Stream.of();
    }

    private Stream<Profile> constructors(Sort sort) {
        return theory.signature().constructorsInKind(sort).stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile ->
                        profile.isConstructor() && theory.signature().order().isBelow(profile.result(), sort));
    }

    private boolean hasNests(Sort sort) {
        return constructors(sort)
                .anyMatch(profile -> theory.signature().symbol(profile).isAssociative());
    }

    private Stream<Term> shapes(Sort sort, boolean unrolled) {
        SortOrder order = theory.signature().order();
        List<Sort> flat =
                order.below(sort).stream().filter(each -> !hasNests(each)).toList();
        Stream<Term> elements = flat.stream()
                .filter(each -> flat.stream().noneMatch(other -> !other.equals(each) && order.isBelow(each, other)))
                .map(theory.fresh()::next);
        return Stream.concat(
                elements,
                constructors(sort)
                        .filter(profile -> !flat.contains(profile.result()))
                        .map(theory::generalCall)
                        .flatMap(call -> unrolled && call.symbol().isAssociative()
                                ? shapes(call.arguments().get(0).sort(), false)
                                        .filter(first -> !Terms.sameSymbol(first, call))
                                        .map(first -> call.with(0, first))
                                : Stream.of(call)));
    }
}
