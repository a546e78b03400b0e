package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Goes through the rules, and finds for each critical pair a proof that it is joinable, a counterexample, or neither. */
final class PairSurvey {
    private static final int MAX_OPEN_PAIRS = 40;
    private static final int MAX_SAMPLES = 60;
    private static final long STEPS_AT_FIRST = 2_000;
    private static final long STEPS_PER_PAIR = 40_000;
    private static final long STEPS_PER_PAIR_WITH_NUMBERS = 300_000;
    private static final Memory.Topic<Boolean> JOINED = new Memory.Topic<>();

    private final Theory theory;
    private final RewriteSystem system;
    private final Calls calls;
    private final Function<Budget, Automaton> normalForms;
    private final Budget budget;
    private final Map<Rule, Divergence> divergences = new LinkedHashMap<>();
    private final List<CriticalPair> open = new ArrayList<>();
    private boolean orthogonal = true;

    /** What the proofs for the pairs of a rule depend on, beside the rules that they use. */
    private record Setting(Rule rule, Set<Sort> sortsOfStuckCalls) {}

    PairSurvey(Theory theory, Calls calls, Function<Budget, Automaton> normalForms, Budget budget) {
        this.theory = theory;
        this.system = theory.system();
        this.calls = calls;
        this.normalForms = normalForms;
        this.budget = budget;
        for (int i = 0; i < system.variants().size() && open.size() < MAX_OPEN_PAIRS; i++) {
            examine(system.variants().get(i));
        }
    }

    /** At most one for each rule. */
    List<Divergence> divergences() {
        return List.copyOf(divergences.values());
    }

    /** The first pair that is not shown to be joinable. */
    Optional<CriticalPair> open() {
        return open.stream().findFirst();
    }

    /** Whether the rules are linear and unguarded, and have only trivial pairs. */
    boolean isOrthogonal() {
        return orthogonal;
    }

    private void examine(Rule rule) {
        budget.tick();
        if (Modulo.isLoose(rule.left())) {
            // Such a rule can overlap with itself, and in many ways, so it is only run.
            if (!divergences.containsKey(system.original(rule))) {
                budget.search(STEPS_PER_PAIR, part -> divergence(rule.left(), List.of(), step -> true, part))
                        .ifPresent(divergence -> divergences.put(system.original(rule), divergence));
            }
            return;
        }
        List<CriticalPair> pairs = new Overlaps(theory, budget).of(rule);
        orthogonal = orthogonal && pairs.isEmpty() && Patterns.isPlain(rule);
        if (!pairs.isEmpty()) {
            theory.memory()
                    .recallOr(
                            JOINED,
                            new Setting(
                                    rule, normalForms.apply(budget).alphabet().sortsOfCalls()),
                            Terms.symbols(List.of(rule.left())),
                            joined -> joined,
                            budget,
                            () -> join(rule, pairs));
        }
    }

    /** Returns whether all the pairs are joinable. */
    private boolean join(Rule rule, List<CriticalPair> pairs) {
        boolean joined = true;
        for (CriticalPair pair : pairs) {
            if (divergences.containsKey(system.original(rule)) || open.size() == MAX_OPEN_PAIRS) {
                return false;
            } else if (isJoinable(pair, STEPS_AT_FIRST)) {
                continue;
            }
            // A counterexample, if there is one, is found much sooner than a long proof fails.
            List<Map<Variable, Term>> solved = Samples.meeting(
                    theory, pair.peak(), translation -> translation.implied(pair.disagreement()), budget);
            Predicate<Step> ofPair = step -> step.rule().equals(system.original(pair.inner()))
                    || step.rule().equals(system.original(pair.outer()));
            Optional<Divergence> found =
                    budget.search(STEPS_PER_PAIR, part -> divergence(pair.peak(), solved, ofPair, part));
            found.ifPresent(divergence -> divergences.put(system.original(rule), divergence));
            if (found.isPresent()
                    || !isJoinable(
                            pair, system.numbers().arePresent() ? STEPS_PER_PAIR_WITH_NUMBERS : STEPS_PER_PAIR)) {
                open.add(pair);
                joined = false;
            }
        }
        return joined;
    }

    private boolean isJoinable(CriticalPair pair, long steps) {
        Alphabet alphabet = normalForms.apply(budget).alphabet();
        Predicate<Calls> knowing = known -> budget.attempt(
                        steps, part -> new Joinability(theory, known, alphabet::hasOnlyValues, part).isProved(pair))
                .orElse(false);
        return knowing.test(Calls.UNKNOWN) || knowing.test(calls);
    }

    /** Values are tried before stuck calls, since they make the more telling witness. */
    private Optional<Divergence> divergence(
            Term general, List<Map<Variable, Term>> solved, Predicate<Step> wanted, Budget part) {
        Rewriter rewriter = theory.rewriter(part);
        for (Automaton language : List.of(theory.values(), normalForms.apply(part))) {
            for (Map<Variable, Term> sample : Stream.concat(
                            solved.stream(), Samples.of(language, general, MAX_SAMPLES, part).stream())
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
}
