package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Linear, unguarded rules as a propositional problem. A place is a position in a call that some rule looks at, and a choice is a
 * constructor at a place. A row has the choices that one rule asks for. A place that a call lacks may have any constructor,
 * since a row that looks there also asks for what is above it.
 */
public final class Table {
    private final Context context;
    private final List<Place> places = new ArrayList<>();
    private final Set<BitSet> rows = new LinkedHashSet<>();
    private final Map<Integer, Set<BitSet>> covering = new HashMap<>();
    private int choices;

    /** Its choices are numbered from the first on, one for each shape, and then one for all atoms if the sort has any. */
    private record Place(int first, int count, List<Profile> shapes) {}

    /** A position whose sort is known, with its place once a rule looks at it. */
    private static final class Position {
        final Sort sort;
        final Map<Symbol, List<Position>> below = new HashMap<>();

        @Nullable
        Place place;

        Position(Sort sort) {
            this.sort = sort;
        }
    }

    /** Rules that ask for more than constructors with one profile each give no row. */
    public Table(Profile operation, List<Rule> rules, Context context) {
        this.context = context;
        Symbol symbol = new Goal(context).generalCall(operation).symbol();
        List<Position> arguments =
                operation.arguments().stream().map(Position::new).toList();
        for (Rule rule : rules) {
            context.system().requireRule(rule);
            BitSet row = new BitSet();
            if (rule.head().equals(symbol)
                    && !rule.isGuarded()
                    && Terms.isLinear(rule.left())
                    && ask(rule.left().arguments(), arguments, row)) {
                rows.add(row);
            }
        }
    }

    private boolean ask(List<Term> patterns, List<Position> positions, BitSet row) {
        for (int i = 0; i < patterns.size(); i++) {
            context.tick();
            Position position = positions.get(i);
            if (patterns.get(i) instanceof Application node
                    && node.symbol().profiles().size() == 1) {
                Place place = placeAt(position);
                Profile shape = node.symbol().profiles().get(0);
                int choice = place.shapes().indexOf(shape);
                if (choice < 0
                        || !ask(
                                node.arguments(),
                                position.below.computeIfAbsent(
                                        node.symbol(),
                                        key -> shape.arguments().stream()
                                                .map(Position::new)
                                                .toList()),
                                row)) {
                    return false;
                }
                row.set(place.first() + choice);
            } else if (!(patterns.get(i) instanceof Variable variable
                    && context.signature().order().isBelow(position.sort, variable.sort()))) {
                return false;
            }
        }
        return true;
    }

    private Place placeAt(Position position) {
        Place place = position.place;
        if (place == null) {
            List<Profile> shapes = context.system().shapes(position.sort, false);
            place = new Place(
                    choices,
                    shapes.size() + (context.system().atoms(position.sort).isEmpty() ? 0 : 1),
                    shapes);
            choices += place.count();
            places.add(place);
            position.place = place;
        }
        return place;
    }

    public Set<BitSet> rows() {
        return rows.stream().map(row -> (BitSet) row.clone()).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The first choice of each place, and last the number of all choices. */
    public int[] boundaries() {
        return IntStream.concat(places.stream().mapToInt(Place::first), IntStream.of(choices))
                .toArray();
    }

    /** Each place has one of its choices, and no row has all of its own. The literal of a choice is its number plus 1. */
    public List<int[]> clauses() {
        return Stream.concat(
                        places.stream()
                                .map(place -> IntStream.rangeClosed(place.first() + 1, place.first() + place.count())
                                        .toArray()),
                        rows.stream()
                                .map(row ->
                                        row.stream().map(choice -> -choice - 1).toArray()))
                .toList();
    }

    void requireCoveredBy(List<Proof.Decision> decisions) {
        requireCovering(rows, decisions.size() - 1, decisions);
    }

    /** A decision that several cases share is followed once. The other cases must have at least the rows that it had then. */
    private void requireCovering(Set<BitSet> remaining, int index, List<Proof.Decision> decisions) {
        context.tick();
        Set<BitSet> enough = index < 0 ? Set.of(new BitSet()) : covering.get(index);
        if (enough != null) {
            require(remaining.containsAll(enough), "no rule matches a case of the table");
            return;
        }
        Proof.Decision decision = decisions.get(index);
        require(decision.place() >= 0 && decision.place() < places.size(), "the table has no such place");
        Place place = places.get(decision.place());
        require(
                decision.cases().size() == place.count()
                        && decision.cases().stream().allMatch(next -> next < index),
                "a decision does not have the cases of its place");
        Set<BitSet> indifferent = new HashSet<>();
        Map<Integer, Set<BitSet>> asking = new HashMap<>();
        for (BitSet row : remaining) {
            int choice = row.nextSetBit(place.first());
            if (choice < 0 || choice >= place.first() + place.count()) {
                indifferent.add(row);
            } else {
                BitSet rest = (BitSet) row.clone();
                rest.clear(choice);
                asking.computeIfAbsent(choice - place.first(), key -> new HashSet<>())
                        .add(rest);
            }
        }
        for (int i = 0; i < place.count(); i++) {
            Set<BitSet> left = new HashSet<>(asking.getOrDefault(i, Set.of()));
            if (decision.cases().get(i) >= 0) {
                left.addAll(indifferent);
            }
            requireCovering(left, decision.cases().get(i), decisions);
        }
        covering.put(index, remaining);
    }
}
