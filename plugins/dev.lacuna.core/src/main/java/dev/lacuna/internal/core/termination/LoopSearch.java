package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a term {@code t} that rewrites to one containing an instance of {@code t}, which can then do the same.
 *
 * <p>Starting from a rule, the right side is narrowed by further rules, so the term stays as general as it can:
 * {@code up(x) -> up(s(x))} is a loop although no ground term comes back. Guards and {@code otherwise} do not survive
 * instantiation, so loops through them are sought on small ground terms, which must come back unchanged.
 */
final class LoopSearch {
    private static final int MAX_DERIVATIONS = 600;
    private static final int MAX_STARTS_PER_RULE = 12;
    private static final int MAX_REDUCTS = 60;
    private static final int MAX_TERM_SIZE = 200;

    private final Theory theory;
    private final SortOrder order;
    private final Budget budget;

    /** Terms, each of which rewrites to the next if its variables' sorts allow. */
    private record Derivation(Rule first, List<Term> terms) {
        Term last() {
            return terms.get(terms.size() - 1);
        }

        Derivation then(Term next) {
            return new Derivation(
                    first, Stream.concat(terms.stream(), Stream.of(next)).toList());
        }

        Derivation under(Map<Variable, ? extends Term> bindings) {
            return new Derivation(first, Terms.substitute(terms, bindings));
        }
    }

    LoopSearch(Theory theory, Budget budget) {
        this.theory = theory;
        this.order = theory.signature().order();
        this.budget = budget;
    }

    Optional<Loop> byNarrowing(List<Rule> starts) {
        Deque<Derivation> pending = new ArrayDeque<>();
        starts.stream()
                .filter(LoopSearch::isUnconditional)
                .forEach(rule -> pending.add(new Derivation(rule, List.of(rule.left(), rule.right()))));
        for (int count = 0; count < MAX_DERIVATIONS && !pending.isEmpty(); count++) {
            Derivation derivation = pending.remove();
            for (Occurrence occurrence : Occurrence.allIn(derivation.last())) {
                Optional<Loop> loop = closed(derivation, occurrence.subterm());
                if (loop.isPresent()) {
                    return loop;
                }
                // What would never have its turn is not made.
                if (count + pending.size() < MAX_DERIVATIONS) {
                    narrowed(derivation, occurrence)
                            .filter(next -> next.last().size() <= MAX_TERM_SIZE)
                            .forEach(pending::add);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isUnconditional(Rule rule) {
        return !rule.isGuarded() && !rule.otherwise();
    }

    private Stream<Derivation> narrowed(Derivation derivation, Occurrence occurrence) {
        return theory.system().rulesFor(occurrence.subterm().symbol()).stream()
                .filter(rule -> isUnconditional(rule) && !Patterns.clash(occurrence.subterm(), rule.left(), budget))
                .map(rule -> rule.renamed(theory.fresh()))
                .flatMap(rule -> Unifier.unify(occurrence.subterm(), rule.left(), order, budget)
                        .map(unifier -> derivation
                                .then(occurrence.replacedBy(rule.right()))
                                .under(unifier))
                        .stream());
    }

    private Optional<Loop> closed(Derivation derivation, Application inside) {
        Term start = derivation.terms().get(0);
        Optional<Derivation> candidate = Matcher.match(start, inside, order).isPresent()
                ? Optional.of(derivation)
                : Unifier.unify(start, inside, order, budget).map(derivation::under);
        return candidate
                .filter(this::replays)
                .flatMap(loop -> Samples.of(theory, loop.terms().get(0), 1, budget).stream()
                        .map(sample -> new Loop(loop.first(), loop.under(sample).terms(), loop.terms()))
                        .findFirst());
    }

    /** Checks each step by matching, with the variables as constants, so that it holds for all their instances. */
    private boolean replays(Derivation loop) {
        List<Term> terms = loop.terms();
        terms.forEach(term -> Terms.symbols(List.of(term)).forEach(theory.system()::requireUnderstood));
        return !terms.get(0).sort().equals(Sort.NONE)
                && IntStream.range(1, terms.size()).allMatch(i -> isStep(terms.get(i - 1), terms.get(i)))
                && Terms.subterms(loop.last()).stream()
                        .anyMatch(inside ->
                                Matcher.match(terms.get(0), inside, order).isPresent());
    }

    private boolean isStep(Term before, Term after) {
        return Occurrence.allIn(before).stream()
                .anyMatch(occurrence -> theory
                        .system()
                        .rulesFor(occurrence.subterm().symbol())
                        .stream()
                        .filter(LoopSearch::isUnconditional)
                        .flatMap(rule -> Matcher.match(rule.left(), occurrence.subterm(), order)
                                .map(bindings -> Terms.substitute(rule.right(), bindings))
                                .stream())
                        .anyMatch(result -> occurrence.replacedBy(result).equals(after)));
    }

    Optional<Loop> byRunning(Rule rule) {
        Rewriter rewriter = theory.rewriter(budget);
        List<Map<Variable, Term>> samples = new ArrayList<>(
                Samples.meeting(theory, rule.left(), translation -> translation.implied(rule.guard()), budget));
        samples.addAll(Samples.of(theory, rule.left(), MAX_STARTS_PER_RULE, budget));
        samples.addAll(Samples.ofConstants(theory, rule.left(), MAX_STARTS_PER_RULE));
        for (Map<Variable, Term> sample : samples) {
            Term start = rewriter.canonical(Terms.substitute(rule.left(), sample));
            Deque<Derivation> pending = new ArrayDeque<>();
            rewriter.steps(start).stream()
                    .filter(step -> step.rule().equals(theory.system().original(rule)))
                    .forEach(step -> pending.add(new Derivation(rule, List.of(start, step.result()))));
            Set<Term> seen = new HashSet<>();
            while (!pending.isEmpty() && seen.size() < MAX_REDUCTS) {
                Derivation derivation = pending.remove();
                if (derivation.last().size() > MAX_TERM_SIZE || !seen.add(derivation.last())) {
                    continue;
                }
                if (Modulo.contains(derivation.last(), start)) {
                    return Optional.of(new Loop(rule, derivation.terms(), derivation.terms()));
                }
                rewriter.steps(derivation.last()).forEach(step -> pending.add(derivation.then(step.result())));
            }
        }
        return Optional.empty();
    }
}
