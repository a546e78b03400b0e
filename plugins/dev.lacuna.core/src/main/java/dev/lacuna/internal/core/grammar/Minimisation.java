package dev.lacuna.internal.core.grammar;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Production;
import dev.lacuna.internal.core.values.State;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Merges the states of one sort that no production tells apart, by refining a partition until it is stable. */
public final class Minimisation {
    /** A place in which a state can stand, and the class of the result. */
    private record Use(Symbol symbol, int index, List<Domain> otherArguments, State result) {}

    private Minimisation() {}

    /** For each state, the first of its class. */
    public static Map<State, State> representatives(List<Production> productions, Budget budget) {
        Map<State, State> classes = partition(productions, State::sort);
        while (true) {
            Map<State, State> current = classes;
            Map<State, Set<Use>> uses = new HashMap<>();
            productions.forEach(production ->
                    note(production, current.getOrDefault(production.state(), production.state()), uses, budget));
            classes = partition(
                    productions,
                    state -> List.of(current.getOrDefault(state, state), uses.getOrDefault(state, Set.of())));
            if (classes.equals(current)) {
                return classes;
            }
        }
    }

    private static void note(Production production, State result, Map<State, Set<Use>> uses, Budget budget) {
        for (int i = 0;
                production.shape() instanceof Production.Node node
                        && i < node.arguments().size();
                i++) {
            List<Domain> others = new ArrayList<>(node.arguments());
            for (Production argument : others.remove(i).productions()) {
                budget.step();
                uses.computeIfAbsent(argument.state(), key -> new HashSet<>())
                        .add(new Use(node.symbol(), i, others, result));
            }
        }
    }

    private static Map<State, State> partition(List<Production> productions, Function<State, Object> key) {
        Map<Object, State> firsts = new HashMap<>();
        Map<State, State> classes = new HashMap<>();
        productions.forEach(production -> classes.computeIfAbsent(
                production.state(), state -> firsts.computeIfAbsent(key.apply(state), same -> state)));
        return classes;
    }
}
