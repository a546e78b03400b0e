package dev.lacuna.internal.core.query;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Absence;
import dev.lacuna.internal.core.rewrite.Axioms;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * {@code check reducible t}: inductive reducibility. The term is reducible in every ground instance just if no instance
 * is a normal form, and that is a question to the automaton of normal forms (Comon 1988, section 5.2). Stuck calls are
 * normal forms too, so an operation with a gap can make the answer {@code no}.
 */
public final class Reducibility {
    private static final long STEPS_FOR_A_SHORTCUT = 90_000;

    private Reducibility() {}

    /** The witness is a smallest irreducible instance, preferring those without other operations than the term's own. */
    public static Verdict<Term> check(Analysis analysis, Term term, Budget budget) {
        Terms.subterms(term).forEach(analysis.theory().system()::requireRunnable);
        // The automaton takes each built-in operation on numbers for reducible.
        Terms.subterms(term).stream()
                .filter(analysis.theory().system().numbers()::mayCompute)
                .forEach(Numbers::requirePolynomial);
        Absence absence = new Absence(analysis.theory(), analysis.calls(budget), budget);
        // The automaton of normal forms leaves out the calls of the operations that are covered, so those are premises.
        Supplier<Automaton> normalForms = () -> {
            analysis.theory().operations().forEach(operation -> absence.of(new Claim.Covered(operation)));
            return analysis.normalForms(budget);
        };
        Axioms axioms = analysis.theory().system().axioms();
        return axioms.collapses(term).stream()
                .flatMap(
                        bindings -> witnessAsWritten(
                                analysis.theory(),
                                normalForms,
                                axioms.canonical(Terms.substitute(term, bindings)),
                                budget)
                                .stream())
                .min(Terms.SMALLEST_FIRST)
                .map(Verdict::refuted)
                .orElseGet(() -> Verdict.proved(absence.prove(new Claim.Reducible(term), List.of(term), part -> true)));
    }

    /** For the instances in which no part of the term becomes an identity. */
    private static Optional<Term> witnessAsWritten(
            Theory theory, Supplier<Automaton> normalForms, Term term, Budget budget) {
        Goal goal = new Goal(List.of(term), translation -> Formula.TRUE, instance -> true);
        Function<List<Profile>, Optional<Optional<List<Term>>>> among = operations -> budget.attempt(
                STEPS_FOR_A_SHORTCUT,
                part -> theory.smallest(
                        goal,
                        new Automaton(theory.values().alphabet().withOperations(Set.copyOf(operations))),
                        Calls.UNKNOWN,
                        part));
        // Two shortcuts need no verdict on any operation: a witness without other operations, and a proof with them
        // all.
        List<Profile> own = Terms.symbols(List.of(term)).stream()
                .flatMap(symbol -> Theory.operations(symbol).stream())
                .toList();
        return among.apply(own)
                .filter(Optional::isPresent)
                .or(() -> among.apply(theory.operationsAndBuiltIns()))
                .or(() -> gapOfNumbers(theory, term, budget))
                .orElseGet(() -> theory.smallest(goal, normalForms.get(), Calls.UNKNOWN, budget))
                .map(instance -> instance.get(0));
    }

    /** Arithmetic does not apply among stuck calls, so a witness that needs it is sought among the values. */
    private static Optional<Optional<List<Term>>> gapOfNumbers(Theory theory, Term term, Budget budget) {
        return (term instanceof Application call
                        ? Samples.meeting(theory, term, translation -> translation.isStuck(call), budget)
                        : List.<Map<Variable, Term>>of())
                .stream()
                        .map(sample -> Terms.substitute(term, sample))
                        .filter(instance -> !theory.rewriter(budget).isReducible(instance))
                        .map(instance -> Optional.of(List.of(instance)))
                        .findFirst();
    }
}
