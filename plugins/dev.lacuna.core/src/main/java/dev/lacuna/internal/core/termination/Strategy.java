package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Component;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.DependencyPairs;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Takes a set of dependency pairs apart: each cycle goes to the first processor that applies, and what that leaves is split again. */
final class Strategy {
    /** The cheap ones first. */
    static final List<Processor> PROCESSORS = List.of(
            new SubtermCriterion(),
            new SizeChangePrinciple(),
            new Counters(),
            new OrderSearch((circuit, budget) -> new LinearPolynomials(circuit, 1)),
            new OrderSearch(PathOrders::new),
            new OrderSearch((circuit, budget) -> new LinearPolynomials(circuit, 2)));

    private final List<Processor> processors;
    private final Attempt attempt;
    private final DependencyPairs graph;

    /** The proofs for the cycles, or else a cycle that no processor breaks. */
    record Outcome(List<Component> components, List<Pair> open) {}

    Strategy(List<Processor> processors, Attempt attempt) {
        this.processors = processors;
        this.attempt = attempt;
        this.graph =
                new DependencyPairs(new Context(attempt.context().system(), claim -> false, attempt.budget()::tick));
    }

    Outcome run(List<Symbol> group) {
        return run(List.of(graph.pairs(group)), List.of());
    }

    /** Where an argument leaves two sets of pairs, their cycles may be the same. */
    private Outcome run(List<List<Pair>> problems, List<Pair> parent) {
        List<Component> components = new ArrayList<>();
        for (List<Pair> cycle :
                problems.stream().flatMap(pairs -> graph.cycles(pairs).stream()).toList()) {
            attempt.budget().spend(cycle.size());
            if (components.stream().noneMatch(earlier -> new HashSet<>(earlier.pairs()).containsAll(cycle))) {
                Optional<Argument> argument = cycle.size() == parent.size() ? Optional.empty() : argument(cycle);
                Outcome rest = argument.map(found -> run(graph.remaining(found, cycle), cycle))
                        .orElse(new Outcome(List.of(), cycle));
                if (!rest.open.isEmpty()) {
                    return rest;
                }
                components.add(new Component(cycle, argument.orElseThrow(), rest.components));
            }
        }
        return new Outcome(components, List.of());
    }

    private Optional<Argument> argument(List<Pair> cycle) {
        for (Processor processor : processors) {
            Optional<Argument> found =
                    attempt.budget().search(processor.steps(), part -> processor.process(cycle, attempt, part));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
