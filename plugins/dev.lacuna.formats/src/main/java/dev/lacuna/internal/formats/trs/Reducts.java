package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Rewrites ground terms as the definition of conditional rewriting says, in every order. It judges the witnesses that
 * were found with Lacuna's reading of the conditions.
 *
 * <p>The steps of a conditional system are a least fixed point. This class keeps the steps known so far of each term
 * that a condition has asked about, and goes over them until nothing is added. So it also settles conditions that ask
 * about the very term that is being rewritten. It gives up where the terms are too many.
 */
final class Reducts {
    private static final int MAX_TERMS = 500;
    private static final int MAX_GROWTH = 200;

    private final RewriteSystem system;
    private final Function<Rule, List<Differences.Premise>> conditions;
    private final Budget budget;
    private final Term start;
    private final Map<Term, Set<Term>> steps = new LinkedHashMap<>();
    private Optional<String> doubt = Optional.empty();

    private Reducts(
            RewriteSystem system, Function<Rule, List<Differences.Premise>> conditions, Term start, Budget budget) {
        this.system = system;
        this.conditions = conditions;
        this.start = start;
        this.budget = budget;
    }

    /** Whether no rule rewrites the term. Gives up if that cannot be told. */
    static boolean isNormal(
            Term term, RewriteSystem system, Function<Rule, List<Differences.Premise>> conditions, Budget budget) {
        return new Reducts(system, conditions, term, budget).isNormal();
    }

    private boolean isNormal() {
        steps.put(start, Set.of());
        for (boolean grown = true; grown; ) {
            int known = steps.size();
            grown = false;
            for (Term term : List.copyOf(steps.keySet())) {
                Set<Term> next = next(term);
                if (term.equals(start) && !next.isEmpty()) {
                    return false;
                }
                grown |= !next.equals(steps.put(term, next));
            }
            grown |= steps.size() > known;
        }
        if (doubt.isPresent()) {
            throw GaveUp.because(doubt.get());
        }
        return true;
    }

    private Set<Term> next(Term term) {
        budget.step();
        Set<Term> found = new LinkedHashSet<>();
        if (term instanceof Application call) {
            system.requireUnderstood(call.symbol());
            for (Rule rule : system.rulesFor(call.symbol())) {
                budget.step();
                if (Terms.symbols(List.of(rule.left())).stream()
                        .anyMatch(symbol -> symbol.profiles().get(0).hasAxioms())) {
                    doubt = Optional.of("conditions are not run modulo axioms");
                }
                Matcher.match(rule.left(), call, system.signature().order())
                        .ifPresent(bindings -> solve(
                                conditions.apply(rule),
                                bindings,
                                all -> found.add(Terms.substitute(rule.right(), all))));
            }
            for (int i = 0; i < call.arguments().size(); i++) {
                for (Term argument : next(call.arguments().get(i))) {
                    found.add(call.with(i, argument));
                }
            }
        }
        return found;
    }

    private void solve(
            List<Differences.Premise> open, Map<Variable, Term> bindings, Consumer<Map<Variable, Term>> solution) {
        if (open.isEmpty()) {
            solution.accept(bindings);
            return;
        }
        for (Differences.Premise premise : open) {
            Term left = Terms.substitute(premise.sides().left(), bindings);
            Term right = Terms.substitute(premise.sides().right(), bindings);
            if (premise.relation() != Relation.SEMI_EQUATIONAL && clash(left, right, premise.relation())) {
                return;
            } else if (left.isGround() && (right.isGround() || premise.relation() == Relation.ORIENTED)) {
                List<Differences.Premise> rest = new ArrayList<>(open);
                rest.remove(premise);
                for (Map<Variable, Term> more : solutions(left, premise.relation(), right)) {
                    Map<Variable, Term> all = new HashMap<>(bindings);
                    all.putAll(more);
                    solve(rest, all, solution);
                }
                return;
            }
        }
        doubt = Optional.of("a variable of a condition may stand for any term");
    }

    /** Whether the sides differ in symbols that no step can change. */
    private boolean clash(Term left, Term right, Relation relation) {
        if (!isFixed(left) || !(relation == Relation.ORIENTED ? !(right instanceof Variable) : isFixed(right))) {
            return false;
        }
        return !left.equals(right)
                && (!Terms.sameSymbol(left, right)
                        || IntStream.range(0, left.arguments().size())
                                .anyMatch(i -> clash(
                                        left.arguments().get(i),
                                        right.arguments().get(i),
                                        relation)));
    }

    private boolean isFixed(Term term) {
        if (term instanceof Application call) {
            system.requireUnderstood(call.symbol());
            return system.rulesFor(call.symbol()).isEmpty()
                    && !call.symbol().profiles().get(0).hasAxioms();
        }
        return term instanceof OpaqueValue;
    }

    private List<Map<Variable, Term>> solutions(Term left, Relation relation, Term right) {
        if (relation == Relation.ORIENTED) {
            return reachable(left).stream()
                    .flatMap(reduct ->
                            Matcher.match(right, reduct, system.signature().order()).stream())
                    .toList();
        } else if (!Collections.disjoint(reachable(left), reachable(right))) {
            return List.of(Map.of());
        } else if (relation == Relation.SEMI_EQUATIONAL) {
            doubt = Optional.of("a semi-equational condition may hold by steps in either direction");
        }
        return List.of();
    }

    /** The terms that the steps known so far lead to. Each is noted, so that the next round looks for its steps. */
    private Set<Term> reachable(Term from) {
        Set<Term> found = new LinkedHashSet<>(List.of(from));
        for (Deque<Term> pending = new ArrayDeque<>(found); !pending.isEmpty(); ) {
            budget.step();
            Term term = pending.pop();
            if (steps.containsKey(term)) {
                steps.get(term).stream().filter(found::add).forEach(pending::add);
            } else if (steps.size() > MAX_TERMS || term.size() > start.size() + MAX_GROWTH) {
                doubt = Optional.of("a condition leads to too many terms to try them all");
            } else if (Terms.hasHole(term)
                    || Terms.symbols(List.of(term)).stream()
                            .anyMatch(symbol -> symbol.profiles().get(0).hasAxioms())) {
                doubt = Optional.of("a condition leads to an open right side, or to a symbol with axioms");
            } else {
                steps.put(term, Set.of());
            }
        }
        return found;
    }
}
