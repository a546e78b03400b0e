package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.coverage.CoverageCheck;
import dev.lacuna.internal.core.coverage.StuckCalls;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.StrongComponents;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Termination by dependency pairs (Arts and Giesl, 2000).
 *
 * <p>An infinite reduction needs an infinite chain of calls, each made by the rule that rewrote the one before. So each
 * group of mutually recursive symbols is a problem of its own: its pairs of a left side and a call. Pairs that can
 * occur only finitely often are dropped, by the cheapest argument that applies, and the rest is split along the
 * {@link DependencyGraph} again, until nothing is left. Sorts, guards and {@code otherwise} are ignored, which only
 * adds reductions; only {@link Counters} reads guards. Calls in guards count as calls, so a proof also shows that testing a guard ends.
 */
public final class Termination {
    private static final long STEPS_FOR_SUBTERMS = 300_000;
    private static final long STEPS_FOR_AN_ORDER = 1_200_000;
    private static final long STEPS_FOR_A_LOOP = 60_000;
    private static final int MAX_RULES_TO_RUN = 12;

    private static final Memory.Topic<List<Pair>> OPEN_PAIRS = new Memory.Topic<>();

    private final Theory theory;
    private final RewriteSystem system;
    private Optional<Map<Symbol, List<Symbol>>> groups = Optional.empty();
    /** For each group that has been tried, by its first symbol, the pairs that are left. */
    private final Map<Symbol, List<Pair>> open = new HashMap<>();

    private final Map<Symbol, Long> spentInVain = new HashMap<>();

    private Optional<Alphabet> normalForms = Optional.empty();
    private int looksAtNormalForms;

    public Termination(Theory theory) {
        this.theory = theory;
        this.system = theory.system();
    }

    /** For each recursive symbol, those that it is mutually recursive with. */
    private Map<Symbol, List<Symbol>> groups(Budget budget) {
        if (groups.isEmpty()) {
            // A rule with an associative top may leave elements beside its result, which is a call of the same symbol
            // again.
            Function<Symbol, Collection<Symbol>> successors = symbol -> {
                budget.tick();
                Set<Symbol> callees = theory.callGraph().callees(symbol);
                return rewritesNests(symbol)
                        ? Stream.concat(callees.stream(), Stream.of(symbol)).toList()
                        : callees;
            };
            Map<Symbol, List<Symbol>> found = new LinkedHashMap<>();
            StrongComponents.cyclic(system.signature().symbols(), successors)
                    .forEach(group -> group.forEach(symbol -> found.put(symbol, group)));
            groups = Optional.of(found);
        }
        return groups.get();
    }

    /** Gives up unless all rewriting with the rules of these symbols ends. They must include all that they call. */
    public void require(Collection<Symbol> symbols, Budget budget) {
        symbols.forEach(system::requireUnderstood);
        for (Symbol symbol : symbols) {
            if (!openPairs(symbol, budget).isEmpty()) {
                throw GaveUp.because(
                        "no proof was found that `" + symbol.name()
                                + "` terminates, which is undecidable in general; a recursion on a part of an argument is always recognised");
            }
        }
    }

    /** Whether all rewriting ends. */
    public Verdict<Loop> verdict(Budget budget) {
        List<Symbol> symbols = system.signature().symbols();
        system.requireUndamaged();
        symbols.forEach(system::requireUnderstood);
        for (List<Symbol> group : new LinkedHashSet<>(groups(budget).values())) {
            List<Rule> rules = openPairs(group.get(0), budget).stream()
                    .map(Pair::rule)
                    .distinct()
                    .toList();
            Optional<Loop> loop = rules.isEmpty() ? Optional.empty() : loop(rules, budget);
            if (loop.isPresent()) {
                return Verdict.refuted(
                        new Loop(system.original(loop.get().rule()), loop.get().trace()));
            }
        }
        require(symbols, budget);
        return Verdict.proved();
    }

    private Optional<Loop> loop(List<Rule> rules, Budget budget) {
        Optional<Loop> loop = budget.search(STEPS_FOR_A_LOOP, part -> new LoopSearch(theory, part).byNarrowing(rules));
        for (int i = 0; loop.isEmpty() && i < Math.min(rules.size(), MAX_RULES_TO_RUN); i++) {
            Rule rule = rules.get(i);
            loop = budget.search(STEPS_FOR_A_LOOP / 4, part -> new LoopSearch(theory, part).byRunning(rule));
        }
        return loop;
    }

    private List<Pair> openPairs(Symbol symbol, Budget budget) {
        budget.tick();
        List<Symbol> group = groups(budget).get(symbol);
        if (group == null) {
            return List.of();
        }
        List<Pair> left = open.get(group.get(0));
        if (left == null) {
            // Many operations can wait on one hard group. With no more steps than have failed, there is no need to try.
            long start = budget.steps();
            budget.spend(spentInVain.getOrDefault(group.get(0), 0L));
            try {
                // What the normal forms are depends on every operation, and the variants of a rule are made anew for
                // each version.
                int looks = looksAtNormalForms;
                left = theory.memory()
                        .recallOr(
                                OPEN_PAIRS,
                                group.get(0),
                                group,
                                pairs -> looks == looksAtNormalForms
                                        && (pairs.isEmpty() || !system.axioms().arePresent()),
                                budget,
                                () -> group.stream().anyMatch(this::rewritesNests)
                                        ? unoriented(group, budget)
                                        : unproved(pairs(group), budget));
            } finally {
                spentInVain.put(group.get(0), budget.steps() - start);
            }
            open.put(group.get(0), left);
        }
        return left;
    }

    private boolean rewritesNests(Symbol symbol) {
        return symbol.isAssociative() && system.isRewritten(symbol);
    }

    /** A pair for each rule of the group, unless a path order shows that all of them end. */
    private List<Pair> unoriented(List<Symbol> group, Budget budget) {
        return budget.attempt(
                                STEPS_FOR_AN_ORDER,
                                part -> ModularPathOrder.orients(
                                        theory.callGraph().reachable(group), theory, part))
                        .orElse(false)
                ? List.of()
                : group.stream()
                        .flatMap(symbol -> system.rulesFor(symbol).stream())
                        .filter(system.variants()::contains)
                        .map(rule -> new Pair(rule.left(), rule.left(), rule))
                        .toList();
    }

    private List<Pair> pairs(List<Symbol> group) {
        Set<Symbol> members = new HashSet<>(group);
        Set<Pair> pairs = new LinkedHashSet<>();
        for (Rule rule : group.stream()
                .flatMap(symbol -> system.rulesFor(symbol).stream())
                .toList()) {
            for (Term term : CallGraph.evaluated(rule).stream()
                    .flatMap(whole -> Terms.subterms(whole).stream())
                    .toList()) {
                // A proper subterm of the left side has been evaluated by then.
                if (term instanceof Application call
                        && members.contains(call.symbol())
                        && (call.equals(rule.left()) || !Terms.contains(rule.left(), call))) {
                    pairs.add(new Pair(rule.left(), call, rule));
                }
            }
        }
        return List.copyOf(pairs);
    }

    private List<Pair> unproved(List<Pair> pairs, Budget budget) {
        for (List<Pair> cycle : new DependencyGraph(system, budget).cycles(pairs)) {
            Set<Pair> dropped = new HashSet<>(decreasing(cycle, budget));
            List<Pair> left = dropped.isEmpty()
                    ? cycle
                    : unproved(
                            cycle.stream()
                                    .filter(pair -> !dropped.contains(pair))
                                    .toList(),
                            budget);
            if (!left.isEmpty()) {
                return left;
            }
        }
        return List.of();
    }

    private List<Pair> decreasing(List<Pair> cycle, Budget budget) {
        List<Map.Entry<Long, Function<Budget, List<Pair>>>> methods = List.of(
                Map.entry(STEPS_FOR_SUBTERMS, part -> SubtermCriterion.decreasing(cycle, part)),
                Map.entry(STEPS_FOR_SUBTERMS, part -> SizeChange.decreasing(cycle, part)),
                Map.entry(STEPS_FOR_AN_ORDER, part -> counters(cycle, sort -> false, part)),
                Map.entry(
                        STEPS_FOR_AN_ORDER,
                        part -> counters(cycle, sort -> normalForms(part).hasOnlyValues(sort), part)),
                Map.entry(
                        STEPS_FOR_AN_ORDER,
                        part -> ReductionPair.decreasing(
                                cycle, system, circuit -> new LinearPolynomials(circuit, 1), part)),
                Map.entry(
                        STEPS_FOR_AN_ORDER,
                        part -> ReductionPair.decreasing(
                                cycle, system, circuit -> new PathOrders(circuit, part), part)),
                Map.entry(
                        STEPS_FOR_AN_ORDER,
                        part -> ReductionPair.decreasing(
                                cycle, system, circuit -> new LinearPolynomials(circuit, 2), part)));
        for (Map.Entry<Long, Function<Budget, List<Pair>>> method : methods) {
            List<Pair> dropped =
                    budget.attempt(method.getKey(), method.getValue()).orElse(List.of());
            if (!dropped.isEmpty()) {
                return dropped;
            }
        }
        return system.axioms().arePresent()
                        && unoriented(
                                        cycle.stream()
                                                .map(pair -> pair.left().symbol())
                                                .distinct()
                                                .toList(),
                                        budget)
                                .isEmpty()
                ? cycle
                : List.of();
    }

    private List<Pair> counters(List<Pair> cycle, Predicate<Sort> hasOnlyValues, Budget budget) {
        return new Counters(
                        theory,
                        cycle,
                        hasOnlyValues,
                        fewer -> unproved(fewer, budget).isEmpty(),
                        budget)
                .decreasing();
    }

    /** What is known about calls rests on termination, so coverage has to do without it here. */
    private Alphabet normalForms(Budget budget) {
        looksAtNormalForms++;
        if (normalForms.isEmpty()) {
            Alphabet found = StuckCalls.alphabet(
                    theory,
                    operation -> budget.attempt(
                                    STEPS_FOR_A_LOOP,
                                    part -> CoverageCheck.decide(theory, operation, Calls.UNKNOWN, part)
                                            .verdict()
                                            .isProved())
                            .orElse(false));
            budget.requireLeft();
            normalForms = Optional.of(found);
        }
        return normalForms.get();
    }
}
