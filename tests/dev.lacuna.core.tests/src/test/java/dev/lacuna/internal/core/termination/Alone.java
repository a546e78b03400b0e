package dev.lacuna.internal.core.termination;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.testing.Specs;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Component;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.model.Symbol;
import java.util.List;
import java.util.stream.Stream;

/** Runs one processor, with no other to help it, on the recursion of {@code f}. */
final class Alone {
    private Alone() {}

    /** The arguments that it finds, outermost first, once the kernel has accepted them. None if it leaves a cycle. */
    static List<Argument> arguments(Processor processor, String declarations) {
        Attempt attempt = Specs.attempt(Specs.with(declarations));
        Theory theory = attempt.theory();
        List<Symbol> group =
                theory.callGraph().group(theory.signature().symbolsNamed("f").get(0));
        Strategy.Outcome outcome = new Strategy(List.of(processor), attempt).run(group);
        if (!outcome.open().isEmpty()) {
            return List.of();
        }
        theory.callGraph().reachable(group).stream()
                .filter(callee -> !group.contains(callee))
                .forEach(callee -> attempt.require(new Claim.Evaluates(callee)));
        assertTrue(attempt.check(new Proof.ByDependencyPairs(group, true, outcome.components()))
                .claims()
                .contains(new Claim.Evaluates(group.get(0))));
        return flattened(outcome.components()).toList();
    }

    private static Stream<Argument> flattened(List<Component> components) {
        return components.stream()
                .flatMap(component -> Stream.concat(Stream.of(component.argument()), flattened(component.rest())));
    }
}
