package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.sat.Circuit;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Hands the search for a gap to a SAT solver, which learns from its dead ends where {@link GapSearch} only remembers them. A wire
 * says that a place in the call has a certain constructor. Each place must have one, and each pattern must lack one of its own.
 *
 * <p>Every gap is a solution, so none means that there is no gap. Subsorts and rules between constructors are only approximated,
 * and a solution is a candidate.
 */
final class ClauseSearch {
    private final Automaton values;
    private final Budget budget;
    private final Circuit circuit;
    private final List<Place> arguments;
    private final List<Place> places = new ArrayList<>();

    /** A place with the values that can stand there, and the wire that says that the call has this place. */
    private record Place(Domain domain, int present, Map<Symbol, Choice> choices) {}

    private record Choice(int wire, List<Place> parts) {}

    ClauseSearch(Automaton values, List<Domain> domains, List<Application> patterns, Budget budget) {
        this.values = values;
        this.budget = budget;
        this.circuit = new Circuit(budget);
        this.arguments =
                domains.stream().map(domain -> place(domain, Circuit.TRUE)).toList();
        for (Application pattern : patterns) {
            IntStream.Builder clause = IntStream.builder();
            if (deny(pattern.arguments(), arguments, clause)) {
                circuit.require(clause.build().toArray());
            }
        }
        for (Place place : places) {
            if (others(place).isEmpty()) {
                circuit.require(IntStream.concat(
                                IntStream.of(-place.present()),
                                place.choices().values().stream().mapToInt(Choice::wire))
                        .toArray());
            }
        }
    }

    /** The arguments of a candidate, or nothing if there is no gap. It gives up after so many conflicts. */
    Optional<List<Term>> candidate(int conflicts) {
        return circuit.solve(conflicts).map(on -> read(arguments, on));
    }

    private Place place(Domain domain, int present) {
        Place place = new Place(domain, present, new LinkedHashMap<>());
        places.add(place);
        return place;
    }

    private static Domain others(Place place) {
        return place.domain().notHeadedBy(List.copyOf(place.choices().keySet()));
    }

    /** Returns false for patterns that are left out: those that ask for a subsort, or for what no value has. */
    private boolean deny(List<Term> patterns, List<Place> at, IntStream.Builder clause) {
        for (int i = 0; i < patterns.size(); i++) {
            budget.step();
            Place place = at.get(i);
            if (!(patterns.get(i) instanceof Application node)) {
                if (!place.domain().isWithin(values.valuesOf(patterns.get(i).sort(), budget))) {
                    return false;
                }
            } else if (place.domain().argumentsOf(node.symbol()).isEmpty()) {
                return false;
            } else {
                Choice choice = place.choices().computeIfAbsent(node.symbol(), symbol -> choice(place, symbol));
                clause.add(-choice.wire());
                if (!deny(node.arguments(), choice.parts(), clause)) {
                    return false;
                }
            }
        }
        return true;
    }

    private Choice choice(Place place, Symbol constructor) {
        int wire = circuit.input();
        List<List<Domain>> products = place.domain().argumentsOf(constructor);
        return new Choice(
                wire,
                IntStream.range(0, constructor.arity())
                        .mapToObj(i -> place(
                                products.stream()
                                        .map(product -> product.get(i))
                                        .reduce(Domain::or)
                                        .orElseThrow(),
                                wire))
                        .toList());
    }

    private static List<Term> read(List<Place> at, IntPredicate on) {
        return at.stream()
                .map(place -> place.choices().entrySet().stream()
                        .filter(choice -> others(place).isEmpty()
                                && on.test(choice.getValue().wire()))
                        .findFirst()
                        .<Term>map(choice ->
                                choice.getKey().apply(read(choice.getValue().parts(), on)))
                        .orElseGet(() -> others(place).smallest()))
                .toList();
    }
}
