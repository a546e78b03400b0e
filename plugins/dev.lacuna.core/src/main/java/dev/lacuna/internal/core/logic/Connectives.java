package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads a Boolean term over comparisons, such as {@code 0 < n && not(n > 9)}, as a formula. What an operation does is found by
 * running it on {@code true} and {@code false}, so a spec's own operations count as well as the library's.
 */
final class Connectives {
    private static final int MAX_ARITY = 3;
    private static final long STEPS_PER_RUN = 1_000;

    private final Theory theory;
    private final Numbers numbers;
    private final Budget budget;

    Connectives(Theory theory, Budget budget) {
        this.theory = theory;
        this.numbers = theory.system().numbers();
        this.budget = budget;
    }

    /** If the term is {@code true} or {@code false} for all numbers: when it is {@code true}. */
    Optional<Formula> truthOf(Term term) {
        if (!numbers.arePresent() || !(term instanceof Application call) || term.isGround()) {
            return Optional.empty();
        } else if (numbers.isComparison(term)) {
            return Optional.of(new Formula.Equation(term, numbers.arithmetic().truth(true)));
        } else if (call.symbol().hasConstructor()
                || Numbers.isBuiltIn(call)
                || call.arguments().size() > MAX_ARITY) {
            return Optional.empty();
        }
        List<Formula> operands = term.arguments().stream()
                .map(this::truthOf)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList();
        return operands.size() < term.arguments().size() ? Optional.empty() : table(call.symbol(), operands, List.of());
    }

    private Optional<Formula> table(Symbol symbol, List<Formula> operands, List<Term> chosen) {
        Arithmetic arithmetic = numbers.arithmetic();
        if (chosen.size() == operands.size()) {
            return budget.attempt(STEPS_PER_RUN, part -> theory.rewriter(part).onlyNormalForm(symbol.apply(chosen)))
                    .filter(result -> result.equals(arithmetic.truth(true)) || result.equals(arithmetic.truth(false)))
                    .map(result -> new Formula.Truth(result.equals(arithmetic.truth(true))));
        }
        Function<Boolean, Optional<Formula>> given = value -> table(
                symbol,
                operands,
                Stream.concat(chosen.stream(), Stream.of(arithmetic.truth(value)))
                        .toList());
        return given.apply(true)
                .flatMap(ifTrue ->
                        given.apply(false).map(ifFalse -> either(operands.get(chosen.size()), ifTrue, ifFalse)));
    }

    /** {@code ifTrue} where the test holds and {@code ifFalse} elsewhere, with the test written once if that can be. */
    static Formula either(Formula test, Formula ifTrue, Formula ifFalse) {
        if (ifTrue.equals(ifFalse)) {
            return ifTrue;
        }
        return Formulas.or(List.of(
                ifFalse.equals(Formula.TRUE) ? ifTrue : Formulas.and(List.of(test, ifTrue)),
                ifTrue.equals(Formula.TRUE) ? ifFalse : Formulas.and(List.of(Formulas.not(test), ifFalse)),
                ifFalse.equals(Formula.TRUE) ? Formulas.not(test) : Formula.FALSE));
    }
}
