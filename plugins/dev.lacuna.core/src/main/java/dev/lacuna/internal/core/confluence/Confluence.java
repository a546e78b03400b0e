package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Absence;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.SortDecrease;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Whether every ground term has at most one normal form.
 *
 * <p>Two rules that apply to one term get in each other's way only in an instance of a critical pair. A {@linkplain PairSurvey survey}
 * runs each pair that it cannot join on small ground terms, in search of two different normal forms. If all pairs pass, the first
 * {@link Processor} that applies gives the proof.
 *
 * @param divergences at most one for each rule
 */
public record Confluence(Verdict<Divergence> verdict, List<Divergence> divergences) {
    private static final List<Processor> PROCESSORS =
            List.of(new Orthogonality(), new OrthogonalityModulo(), new KnuthBendix());

    /** What other analyses have found. */
    public interface Facts {

        Calls calls(Budget budget);

        /** An automaton that accepts all ground normal forms, stuck calls included. */
        Automaton normalForms(Budget budget);
    }

    public Confluence {
        divergences = List.copyOf(divergences);
    }

    public static Confluence unknown(String reason) {
        return new Confluence(Verdict.unknown(reason), List.of());
    }

    public static Confluence of(Theory theory, Facts facts, Budget budget) {
        RewriteSystem system = theory.system();
        system.requireUndamaged();
        system.signature().symbols().forEach(system::requireUnderstood);
        PairSurvey survey = new PairSurvey(theory, facts.calls(budget), facts::normalForms, budget);
        if (!survey.divergences().isEmpty()) {
            return new Confluence(Verdict.refuted(survey.divergences().get(0)), survey.divergences());
        }
        Attempt attempt = new Attempt(theory, facts.calls(budget), budget);
        // The kernel's calculus joins some pairs that the survey cannot.
        if (survey.open().isEmpty()
                || !Joins.applyTo(attempt)
                || !attempt.knows(new Claim.Terminating())
                || !attempt.knows(new Claim.LocallyConfluent())) {
            requireJoined(system, survey, budget);
        }
        return new Confluence(
                Verdict.proved(PROCESSORS.stream()
                        .flatMap(processor -> processor.process(survey.isOrthogonal(), attempt).stream())
                        .findFirst()
                        .orElseThrow()),
                List.of());
    }

    /** That a term whose rewriting ends has one normal form. It gives up if there is no proof. */
    public static Theorem locally(Theory theory, Facts facts, Budget budget) {
        RewriteSystem system = theory.system();
        system.requireUndamaged();
        Attempt attempt = new Attempt(theory, facts.calls(budget), budget);
        return (Joins.applyTo(attempt) ? Joins.of(attempt) : Optional.<Theorem>empty()).orElseGet(() -> {
            if (!system.axioms().arePresent()) {
                throw GaveUp.because(
                        "the rules overlap, and no proof that they agree there was found that the kernel can check; make the rules exclude each other");
            }
            system.signature().symbols().forEach(system::requireUnderstood);
            Absence absence = new Absence(theory, facts.calls(budget), budget);
            requireJoined(system, new PairSurvey(theory, absence, facts::normalForms, budget), budget);
            return absence.trust(new Claim.LocallyConfluent(), Procedure.AXIOMS);
        });
    }

    private static void requireJoined(RewriteSystem system, PairSurvey survey, Budget budget) {
        for (Rule rule : system.rules()) {
            budget.tick();
            if (Modulo.isLoose(rule.left())) {
                throw GaveUp.because("a left side for `" + rule.head().name()
                        + "` matches modulo associativity or an identity, and confluence is not proved for such rules");
            } else if (matchesArithmetic(rule, system)) {
                throw GaveUp.because("a left side for `" + rule.head().name()
                        + "` has a built-in operation, which competes with the rule; use a variable and a guard");
            } else if (!SortDecrease.holds(rule, system.signature().order())) {
                throw GaveUp.because(
                        "a rule for `" + rule.head().name()
                                + "` can make a term's sort larger, and then critical pairs decide nothing; give its right side a smaller sort");
            }
        }
        if (survey.open().isPresent()) {
            CriticalPair pair = survey.open().get();
            CallGraph.evaluated(pair.outer())
                    .forEach(term -> Terms.subterms(term).forEach(system::requireRunnable));
            CallGraph.evaluated(pair.inner())
                    .forEach(term -> Terms.subterms(term).forEach(system::requireRunnable));
            throw GaveUp.because(
                    "two rules overlap on calls of `" + pair.outer().head().name()
                            + "`, and whether they always agree is undecidable in general; make the rules exclude each other");
        }
    }

    private static boolean matchesArithmetic(Rule rule, RewriteSystem system) {
        for (Term argument : rule.left().arguments()) {
            if (!system.isInert(argument) && Terms.has(argument, Numbers::isBuiltIn)) {
                return true;
            }
        }
        return Numbers.isBuiltIn(rule.left());
    }

    /** Whether the rules of these symbols are linear and unguarded, and have only trivial critical pairs. */
    public static boolean isEvident(Theory theory, Collection<Symbol> symbols, Budget budget) {
        return symbols.stream()
                .flatMap(symbol -> theory.system().rulesFor(symbol).stream())
                .allMatch(rule -> Patterns.isPlain(rule)
                        && !matchesArithmetic(rule, theory.system())
                        && !Modulo.isLoose(rule.left())
                        && SortDecrease.holds(rule, theory.signature().order())
                        && new Overlaps(theory, budget).of(rule).isEmpty());
    }
}
