package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.SortDecrease;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.core.term.Modulo;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Whether every ground term has at most one normal form.
 *
 * <p>Two rules that apply to one term get in each other's way only in an instance of a critical pair. Without guards or
 * repeated variables, the system is confluent if all pairs are trivial (Huet, 1980), whether it terminates or not.
 * Otherwise it must terminate and each pair must be {@linkplain Joinability joinable} (Knuth and Bendix, 1970). A pair
 * that is not shown to be is run on small ground terms, in search of two different normal forms.
 *
 * @param divergences at most one for each rule
 */
public record Confluence(Verdict<Divergence> verdict, List<Divergence> divergences) {
    private static final int MAX_OPEN_PAIRS = 40;
    private static final int MAX_SAMPLES = 60;
    private static final long STEPS_AT_FIRST = 2_000;
    private static final long STEPS_PER_PAIR = 40_000;
    private static final long STEPS_PER_PAIR_WITH_NUMBERS = 300_000;

    /** What other analyses have found. */
    public interface Facts {
        /** Gives up unless the whole system terminates. */
        void requireTermination(Budget budget);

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
        Map<Rule, Divergence> divergences = new LinkedHashMap<>();
        List<CriticalPair> open = new ArrayList<>();
        long stepsPerPair = system.numbers().arePresent() ? STEPS_PER_PAIR_WITH_NUMBERS : STEPS_PER_PAIR;
        boolean orthogonal = true;
        for (int i = 0; i < system.variants().size() && open.size() < MAX_OPEN_PAIRS; i++) {
            Rule rule = system.variants().get(i);
            if (Modulo.isLoose(rule.left())) {
                // Such a rule can overlap with itself, and in many ways, so it is only run.
                if (!divergences.containsKey(system.original(rule))) {
                    budget.search(
                                    STEPS_PER_PAIR,
                                    part -> divergence(rule.left(), List.of(), step -> true, theory, facts, part))
                            .ifPresent(divergence -> divergences.put(system.original(rule), divergence));
                }
                continue;
            }
            List<CriticalPair> pairs = new Overlaps(theory, budget).of(rule);
            orthogonal &= pairs.isEmpty() && Patterns.isPlain(rule);
            for (CriticalPair pair : pairs) {
                if (divergences.containsKey(system.original(rule))
                        || open.size() == MAX_OPEN_PAIRS
                        || isJoinable(pair, theory, facts, STEPS_AT_FIRST, budget)) {
                    continue;
                }
                // A counterexample, if there is one, is found much sooner than a long proof fails.
                List<Map<Variable, Term>> solved = Samples.meeting(
                        theory, pair.peak(), translation -> translation.implied(pair.disagreement()), budget);
                Optional<Divergence> found = budget.search(
                        STEPS_PER_PAIR,
                        part -> divergence(
                                pair.peak(),
                                solved,
                                step -> step.rule().equals(system.original(pair.inner()))
                                        || step.rule().equals(system.original(pair.outer())),
                                theory,
                                facts,
                                part));
                found.ifPresent(divergence -> divergences.put(system.original(rule), divergence));
                if (found.isPresent() || !isJoinable(pair, theory, facts, stepsPerPair, budget)) {
                    open.add(pair);
                }
            }
        }
        if (!divergences.isEmpty()) {
            return new Confluence(
                    Verdict.refuted(divergences.values().iterator().next()), List.copyOf(divergences.values()));
        }
        requireProof(system, open, orthogonal, facts, budget);
        return new Confluence(Verdict.proved(), List.of());
    }

    private static void requireProof(
            RewriteSystem system, List<CriticalPair> open, boolean orthogonal, Facts facts, Budget budget) {
        for (Rule rule : system.rules()) {
            if (Modulo.isLoose(rule.left())) {
                throw GaveUp.because("a left side for `" + rule.head().name()
                        + "` matches modulo associativity or an identity, and confluence is not proved for such rules");
            } else if (matchesArithmetic(rule)) {
                throw GaveUp.because("a left side for `" + rule.head().name()
                        + "` has a built-in operation, which competes with the rule; use a variable and a guard");
            } else if (!SortDecrease.holds(rule, system.signature().order())) {
                throw GaveUp.because(
                        "a rule for `" + rule.head().name()
                                + "` can make a term's sort larger, and then critical pairs decide nothing; give its right side a smaller sort");
            }
        }
        if (!open.isEmpty()) {
            CriticalPair pair = open.get(0);
            CallGraph.evaluated(pair.outer())
                    .forEach(term -> Terms.subterms(term).forEach(system::requireRunnable));
            CallGraph.evaluated(pair.inner())
                    .forEach(term -> Terms.subterms(term).forEach(system::requireRunnable));
            throw GaveUp.because(
                    "two rules overlap on calls of `" + pair.outer().head().name()
                            + "`, and whether they always agree is undecidable in general; make the rules exclude each other");
        } else if (!orthogonal) {
            facts.requireTermination(budget);
        }
    }

    private static boolean matchesArithmetic(Rule rule) {
        return Terms.subterms(rule.left()).stream().anyMatch(Numbers::isBuiltIn);
    }

    private static boolean isJoinable(CriticalPair pair, Theory theory, Facts facts, long steps, Budget budget) {
        Alphabet alphabet = facts.normalForms(budget).alphabet();
        return budget.attempt(
                                steps,
                                part -> new Joinability(theory, Calls.UNKNOWN, alphabet::hasOnlyValues, part)
                                        .isProved(pair))
                        .orElse(false)
                || budget.attempt(
                                steps,
                                part -> new Joinability(theory, facts.calls(budget), alphabet::hasOnlyValues, part)
                                        .isProved(pair))
                        .orElse(false);
    }

    /** Values are tried before stuck calls, since they make the more telling witness. */
    private static Optional<Divergence> divergence(
            Term general,
            List<Map<Variable, Term>> solved,
            Predicate<Step> wanted,
            Theory theory,
            Facts facts,
            Budget budget) {
        Rewriter rewriter = theory.rewriter(budget);
        for (Automaton language : List.of(theory.values(), facts.normalForms(budget))) {
            for (Map<Variable, Term> sample : Stream.concat(
                            solved.stream(), Samples.of(language, general, MAX_SAMPLES, budget).stream())
                    .toList()) {
                Term peak = rewriter.canonical(Terms.substitute(general, sample));
                Map<Term, Rule> ends = new LinkedHashMap<>();
                if (!peak.sort().equals(Sort.NONE)) {
                    rewriter.steps(peak).stream()
                            .filter(wanted)
                            .forEach(step -> ends.putIfAbsent(rewriter.normalForm(step.result()), step.rule()));
                }
                if (ends.size() > 1) {
                    List<Term> terms = List.copyOf(ends.keySet());
                    List<Rule> rules = List.copyOf(ends.values());
                    return Optional.of(new Divergence(peak, terms.get(0), terms.get(1), rules.get(1), rules.get(0)));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the rules of these symbols are linear and unguarded, and have only trivial critical pairs. */
    public static boolean isEvident(Theory theory, Collection<Symbol> symbols, Budget budget) {
        return symbols.stream()
                .flatMap(symbol -> theory.system().rulesFor(symbol).stream())
                .allMatch(rule -> Patterns.isPlain(rule)
                        && !matchesArithmetic(rule)
                        && !Modulo.isLoose(rule.left())
                        && SortDecrease.holds(rule, theory.signature().order())
                        && new Overlaps(theory, budget).of(rule).isEmpty());
    }
}
