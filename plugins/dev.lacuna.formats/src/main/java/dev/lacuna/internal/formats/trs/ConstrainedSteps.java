package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells whether the steps of a witness are steps of a logically constrained system.
 *
 * <p>A guard holds of a term whose normal form it holds of, while a constrained rule waits until the term is a value. So
 * {@code f(x) -> g(x) [x > 0]}, {@code g(a) -> f(a)} and {@code a -> 1} loop as a spec, and terminate as a system. An open
 * calculation such as {@code 0 + 1} does no harm if no left side can see it, since the system may do it at once.
 */
final class ConstrainedSteps {
    private final Set<String> declared;
    private final Rewriter rewriter;
    private final boolean matchesCalculations;

    /** Takes the names of the symbols that are not the theory's. */
    ConstrainedSteps(RewriteSystem system, Set<String> declared, Budget budget) {
        this.declared = declared;
        rewriter = new Theory(system).rewriter(budget);
        matchesCalculations = system.rules().stream()
                .flatMap(rule -> rule.left().arguments().stream())
                .anyMatch(argument -> Terms.has(argument, this::isCalculation));
    }

    /** Whether each term leads to the next. */
    boolean follows(List<Term> trace) {
        return IntStream.range(1, trace.size())
                .allMatch(i -> rewriter.steps(trace.get(i - 1)).stream()
                        .anyMatch(step -> step.result().equals(trace.get(i)) && isAllowed(step)));
    }

    /** Whether both normal forms can be reached. After the first step, arguments are evaluated first, which is always allowed. */
    boolean reaches(Divergence divergence) {
        List<Step> first = rewriter.steps(divergence.term()).stream()
                .filter(this::isAllowed)
                .toList();
        return Stream.of(divergence.first(), divergence.second())
                .allMatch(end -> first.stream()
                        .anyMatch(step -> rewriter.normalForm(step.result()).equals(end)));
    }

    private boolean isAllowed(Step step) {
        return Formulas.freeVariables(step.variant().guard()).stream()
                .map(variable -> Terms.substitute(variable, step.bindings()))
                .noneMatch(term ->
                        Terms.has(term, part -> isDeclared(part) || (matchesCalculations && isCalculation(part))));
    }

    private boolean isDeclared(Term term) {
        return term instanceof Application call
                && declared.contains(call.symbol().name());
    }

    private boolean isCalculation(Term term) {
        return term instanceof Application call
                && !isDeclared(call)
                && !call.symbol().profiles().get(0).isConstructor();
    }
}
