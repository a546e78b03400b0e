package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Component;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Termination by dependency pairs (Arts and Giesl, 2000).
 *
 * <p>An infinite reduction needs an infinite chain of calls, each made by the rule that rewrote the one before. So each group of
 * mutually recursive symbols is a problem of its own: its pairs of a left side and a call. A {@link Strategy} removes the pairs that
 * can occur only finitely often, until none is left. Guards and {@code otherwise} are ignored, which only adds reductions; only
 * {@link Counters} reads them. Calls in guards count as calls, so a proof also shows that testing a guard ends.
 */
public final class Termination {
    private static final long STEPS_FOR_AN_ORDER = 1_200_000;
    private static final long STEPS_FOR_A_LOOP = 60_000;
    private static final int MAX_RULES_TO_RUN = 12;
    private static final Memory.Topic<Ending> ENDING = new Memory.Topic<>();

    private final Theory theory;
    private final RewriteSystem system;
    private final Map<Symbol, Ending> endings = new HashMap<>();
    private final Map<Symbol, Long> spentInVain = new HashMap<>();

    /**
     * Why the recursion within one group ends, whatever the operations that it calls do.
     *
     * @param components nothing if only the path order modulo axioms shows it
     * @param open the rules whose recursion is not shown to end
     */
    private record Ending(Optional<List<Component>> components, List<Claim> premises, List<Rule> open) {}

    public Termination(Theory theory) {
        this.theory = theory;
        this.system = theory.system();
    }

    /** That the evaluation of the symbol ends, and unless that rests on a measure, all its rewriting. It gives up if there is no proof. */
    public Theorem evaluates(Symbol symbol, Premises premises, Budget budget) {
        List<Symbol> group = theory.callGraph().group(symbol);
        Attempt attempt = new Attempt(theory, premises, budget);
        group.forEach(system::requireUnderstood);
        Ending ending = ending(group, premises, budget);
        if (!ending.open.isEmpty()) {
            throw GaveUp.because(
                    "no proof was found that `" + ending.open.get(0).head().name()
                            + "` terminates, which is undecidable in general; a recursion on a part of an argument is always recognised");
        }
        List<Symbol> callees = callees(group);
        callees.forEach(callee -> attempt.require(new Claim.Evaluates(callee)));
        ending.premises.forEach(attempt::require);
        Set<Claim> known = attempt.premises().stream()
                .flatMap(premise -> premise.claims().stream())
                .collect(Collectors.toSet());
        boolean innermost = callees.stream().anyMatch(callee -> !known.contains(new Claim.Terminates(callee)))
                || ending.components.filter(Termination::hasAMeasure).isPresent();
        return attempt.check(ending.components
                .<Proof>map(components -> new Proof.ByDependencyPairs(group, innermost, components))
                .orElseGet(() -> new Proof.Trusted(
                        group.stream()
                                .flatMap(member ->
                                        Stream.<Claim>of(new Claim.Evaluates(member), new Claim.Terminates(member)))
                                .toList(),
                        Procedure.AXIOMS)));
    }

    /** That all rewriting of the symbol ends. It gives up if there is no proof. */
    public Theorem terminates(Symbol symbol, Premises premises, Budget budget) {
        Attempt attempt = new Attempt(theory, premises, budget);
        Theorem innermost = attempt.require(new Claim.Evaluates(symbol));
        if (!(innermost.proof() instanceof Proof.ByDependencyPairs proof && proof.innermost())) {
            return innermost;
        }
        callees(proof.symbols()).forEach(callee -> attempt.require(new Claim.Terminates(callee)));
        if (hasAMeasure(proof.components()) && !attempt.knows(new Claim.LocallyConfluent())) {
            throw GaveUp.because(
                    "a number falls when `" + symbol.name()
                            + "` is evaluated, but that it does in any order of rewriting needs rules that are shown to agree wherever they overlap");
        }
        return theory.kernel()
                .check(
                        new Proof.ByDependencyPairs(proof.symbols(), false, proof.components()),
                        Stream.concat(attempt.premises().stream(), innermost.premises().stream())
                                .toList(),
                        budget::tick);
    }

    private static boolean hasAMeasure(List<Component> components) {
        return components.stream()
                .anyMatch(
                        component -> component.argument() instanceof Argument.Ranking || hasAMeasure(component.rest()));
    }

    private List<Symbol> callees(List<Symbol> group) {
        Set<Symbol> callees = new LinkedHashSet<>();
        group.forEach(member -> callees.addAll(theory.callGraph().callees(member)));
        group.forEach(callees::remove);
        callees.forEach(system::requireUnderstood);
        return callees.stream()
                .filter(callee -> !theory.kernel().system().hasNoRules(callee))
                .toList();
    }

    /** Whether all rewriting ends. */
    public Verdict<Loop> verdict(Premises premises, Budget budget) {
        List<Symbol> symbols = system.signature().symbols();
        system.requireUndamaged();
        symbols.forEach(system::requireUnderstood);
        for (Symbol symbol : symbols) {
            List<Symbol> group = theory.callGraph().group(symbol);
            budget.tick();
            if (group.get(0).equals(symbol)
                    && system.isRewritten(symbol)
                    && !premises.of(new Claim.Evaluates(symbol)).isProved()) {
                Optional<Loop> loop = loop(ending(group, premises, budget).open, budget);
                if (loop.isPresent()) {
                    return Verdict.refuted(new Loop(
                            system.original(loop.get().rule()),
                            loop.get().trace(),
                            loop.get().general()));
                }
            }
        }
        return Verdict.proved(new Attempt(theory, premises, budget).fromPremises(new Claim.Terminating()));
    }

    private Optional<Loop> loop(List<Rule> open, Budget budget) {
        List<Rule> rules = open.stream()
                .flatMap(rule -> system.axioms().variants(rule).stream())
                .distinct()
                .toList();
        Optional<Loop> loop = rules.isEmpty()
                ? Optional.empty()
                : budget.search(STEPS_FOR_A_LOOP, part -> new LoopSearch(theory, part).byNarrowing(rules));
        for (int i = 0; loop.isEmpty() && i < Math.min(rules.size(), MAX_RULES_TO_RUN); i++) {
            Rule rule = rules.get(i);
            loop = budget.search(STEPS_FOR_A_LOOP / 4, part -> new LoopSearch(theory, part).byRunning(rule));
        }
        return loop;
    }

    private Ending ending(List<Symbol> group, Premises premises, Budget budget) {
        Symbol first = group.get(0);
        Ending ending = endings.get(first);
        if (ending == null) {
            // Many operations can wait on one hard group. With no more steps than have failed, there is no need to try.
            long start = budget.steps();
            budget.spend(spentInVain.getOrDefault(first, 0L));
            try {
                // Whether a number is ever a stuck call depends on every operation.
                ending = theory.memory()
                        .recallOr(
                                ENDING,
                                first,
                                group,
                                found -> !system.numbers().arePresent()
                                        || (found.open.isEmpty()
                                                && found.components
                                                        .filter(Termination::hasAMeasure)
                                                        .isEmpty()),
                                budget,
                                () -> search(group, premises, budget));
            } finally {
                spentInVain.put(first, budget.steps() - start);
            }
            endings.put(first, ending);
        }
        return ending;
    }

    private Ending search(List<Symbol> group, Premises premises, Budget budget) {
        RuleSystem rules = theory.kernel().system();
        Attempt attempt = new Attempt(theory, premises, budget);
        List<Rule> open;
        if (Stream.concat(group.stream(), group.stream().flatMap(member -> theory.callGraph().callees(member).stream()))
                        .allMatch(rules::isSettled)
                && group.stream().noneMatch(member -> member.isLoose() && !rules.hasNoRules(member))) {
            Strategy.Outcome outcome = new Strategy(Strategy.PROCESSORS, attempt).run(group);
            if (outcome.open().isEmpty()) {
                return new Ending(Optional.of(outcome.components()), attempt.claims(), List.of());
            }
            open = outcome.open().stream().map(Pair::rule).distinct().toList();
        } else {
            open = group.stream()
                    .filter(system::isRewritten)
                    .flatMap(member -> system.rulesFor(member).stream())
                    .filter(system.variants()::contains)
                    .map(system::original)
                    .distinct()
                    .toList();
        }
        Set<Symbol> reachable = theory.callGraph().reachable(group);
        reachable.forEach(system::requireUnderstood);
        boolean oriented = system.axioms().arePresent()
                && budget.attempt(STEPS_FOR_AN_ORDER, part -> ModularPathOrder.orients(reachable, theory, part))
                        .orElse(false);
        return new Ending(Optional.empty(), List.of(), oriented ? List.of() : open);
    }
}
