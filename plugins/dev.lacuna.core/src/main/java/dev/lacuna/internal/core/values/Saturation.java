package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds the productions of some kinds by the subset construction, from the leaves up.
 *
 * <p>A symbol's <em>tests</em> are its profiles and the patterns that it heads. The state of {@code c(v1, ..., vn)}
 * depends only on which tests all arguments pass, so the states of each argument are grouped by the tests that they
 * leave alive, and a group is never split further. Only states that some value has are ever made; that is the
 * cleaning of the grammar (Comon 1988, section 5.3) in the linear case.
 */
final class Saturation {
    private static final int MAX_PRODUCTIONS = 50_000;

    private final Alphabet alphabet;
    private final SortOrder order;
    private final Map<Sort, Kind> finished;
    private final Budget budget;

    private final Map<Sort, Set<State>> states = new HashMap<>();
    private final Map<Symbol, List<Transition>> transitions = new LinkedHashMap<>();
    private final Tests patterns;

    private record Transition(List<Set<State>> arguments, State target) {}

    /** The tests still passed by the arguments chosen so far. */
    private record Alive(
            List<Profile> profiles, List<Term> forbidden, List<Tests.Test> subpatterns, boolean computes) {}

    Saturation(Alphabet alphabet, Tests patterns, Map<Sort, Kind> finished, Budget budget) {
        this.patterns = patterns;
        this.alphabet = alphabet;
        this.order = alphabet.system().signature().order();
        this.finished = finished;
        this.budget = budget;
    }

    /** The kinds that the sort needs and that are not finished yet. */
    Map<Sort, Kind> run(Sort sort) {
        Map<Sort, Kind> kinds = new LinkedHashMap<>();
        for (Sort representative : alphabet.kindsWithin(List.of(sort), finished::containsKey)) {
            kinds.put(representative, new Kind());
            order.kind(representative).forEach(alphabet.system()::requireUnderstood);
            for (Symbol symbol : alphabet.symbols(representative)) {
                alphabet.system().requireUnderstood(symbol);
                transitions.put(symbol, List.of());
            }
        }
        Map<Sort, List<Production>> atoms = new HashMap<>();
        for (Sort representative : kinds.keySet()) {
            List<Production> own =
                    order.kind(representative).stream().flatMap(this::atomsOf).toList();
            atoms.put(representative, own);
            states.put(
                    representative,
                    own.stream().map(Production::state).collect(Collectors.toCollection(LinkedHashSet::new)));
        }
        saturate();
        assemble(kinds, atoms);
        return kinds;
    }

    private Stream<Production> atomsOf(Sort sort) {
        Signature signature = alphabet.system().signature();
        boolean numeric = signature.isNumeric(sort);
        if (!numeric && !signature.isOpaque(sort)) {
            return Stream.of();
        }
        List<Term> named = patterns.atoms(sort);
        Production.Shape others = new Production.OtherAtoms(
                sort,
                numeric
                        ? index -> alphabet.system()
                                .numbers()
                                .arithmetic()
                                .whole(sort, index % 2 == 1 ? (index + 1) / 2 : -index / 2)
                        : index -> new OpaqueValue(sort, index + 1),
                Set.copyOf(named));
        return Stream.concat(
                named.stream()
                        .map(atom -> new Production(new Production.Atom(atom), new State(sort, Set.of(atom), numeric))),
                Stream.of(new Production(others, new State(sort, Set.of(), numeric))));
    }

    private void saturate() {
        Map<Sort, List<Symbol>> users = new HashMap<>();
        Map<Symbol, Alive> tests = new HashMap<>();
        for (Symbol symbol : transitions.keySet()) {
            tests.put(
                    symbol,
                    new Alive(
                            symbol.profiles(),
                            patterns.forbidden(symbol),
                            patterns.at(symbol),
                            symbol.has(Profile.Role.BUILT_IN)));
            for (int i = 0; i < symbol.arity(); i++) {
                users.computeIfAbsent(argumentKind(symbol, i), key -> new ArrayList<>())
                        .add(symbol);
            }
        }
        Set<Symbol> pending = new LinkedHashSet<>(transitions.keySet());
        while (!pending.isEmpty()) {
            Symbol symbol = pending.iterator().next();
            pending.remove(symbol);
            List<Transition> found = new ArrayList<>();
            expand(symbol, new ArrayList<>(), Objects.requireNonNull(tests.get(symbol)), found);
            transitions.put(symbol, found);
            for (Transition transition : found) {
                Sort kind = order.representative(transition.target().sort());
                if (statesOf(kind).add(transition.target())) {
                    pending.addAll(users.getOrDefault(kind, List.of()));
                }
            }
        }
    }

    private void expand(Symbol symbol, List<Set<State>> chosen, Alive alive, List<Transition> found) {
        int index = chosen.size();
        if (alive.profiles().stream().noneMatch(alphabet::builds)
                || (alive.computes() && index == symbol.arity())
                || alive.forbidden().stream().anyMatch(left -> isDecided(left, index, alive))) {
            return;
        }
        if (index == symbol.arity()) {
            if (found.size() == MAX_PRODUCTIONS) {
                throw GaveUp.because("the rules for `" + symbol.name()
                        + "` split its values into more classes than fit the memory budget");
            }
            found.add(new Transition(
                    List.copyOf(chosen),
                    new State(
                            leastResult(alive.profiles()),
                            alive.subpatterns().stream()
                                    .map(Tests.Test::pattern)
                                    .collect(Collectors.toSet()),
                            false)));
            return;
        }
        Map<Alive, Set<State>> groups = new LinkedHashMap<>();
        for (State state : statesOf(argumentKind(symbol, index))) {
            budget.spend(1 + (alive.forbidden().size() + alive.subpatterns().size()) / 4);
            Alive next = new Alive(
                    alive.profiles().stream()
                            .filter(profile -> order.isBelow(
                                    state.sort(), profile.arguments().get(index)))
                            .toList(),
                    alive.forbidden().stream()
                            .filter(left -> passes(left, index, state))
                            .toList(),
                    alive.subpatterns().stream()
                            .filter(test -> passes(test.split(), index, state))
                            .toList(),
                    alive.computes() && state.isNumber());
            groups.computeIfAbsent(next, key -> new LinkedHashSet<>()).add(state);
        }
        groups.forEach((next, group) -> {
            chosen.add(group);
            expand(symbol, chosen, next, found);
            chosen.remove(index);
        });
    }

    /** Whether the left side matches whatever the arguments from this index on are. */
    private boolean isDecided(Term left, int index, Alive alive) {
        return IntStream.range(index, left.arguments().size())
                .allMatch(i -> left.arguments().get(i) instanceof Variable variable
                        && alive.profiles().stream()
                                .allMatch(profile ->
                                        order.isBelow(profile.arguments().get(i), variable.sort())));
    }

    private boolean passes(Term pattern, int index, State state) {
        Term argument = pattern.arguments().get(index);
        return argument instanceof Variable
                ? order.isBelow(state.sort(), argument.sort())
                : state.patterns().contains(argument);
    }

    private Sort leastResult(List<Profile> profiles) {
        return profiles.stream()
                .map(Profile::result)
                .reduce((least, next) -> order.isBelow(next, least) ? next : least)
                .orElseThrow();
    }

    private Set<State> statesOf(Sort kind) {
        return states.computeIfAbsent(
                kind,
                key -> Objects.requireNonNull(finished.get(key)).all().productions().stream()
                        .map(Production::state)
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    private Sort argumentKind(Symbol symbol, int index) {
        return order.representative(symbol.profiles().get(0).arguments().get(index));
    }

    /** Productions refer to each other, so their places are given out first and their argument domains made after. */
    private void assemble(Map<Sort, Kind> kinds, Map<Sort, List<Production>> atoms) {
        Map<State, BitSet> places = new HashMap<>();
        for (Sort kind : states.keySet()) {
            List<State> inOrder = new ArrayList<>();
            Kind done = finished.get(kind);
            (done == null ? atoms.getOrDefault(kind, List.of()) : done.all().productions())
                    .forEach(production -> inOrder.add(production.state()));
            if (done == null) {
                alphabet.symbols(kind)
                        .forEach(symbol ->
                                transitionsOf(symbol).forEach(transition -> inOrder.add(transition.target())));
            }
            for (int i = 0; i < inOrder.size(); i++) {
                places.computeIfAbsent(inOrder.get(i), key -> new BitSet()).set(i);
            }
        }
        Map<Set<State>, Domain> domains = new HashMap<>();
        Function<Set<State>, Domain> toDomain = group -> {
            Sort kind = order.representative(group.iterator().next().sort());
            BitSet members = new BitSet();
            group.forEach(state -> members.or(Objects.requireNonNull(places.get(state))));
            return new Domain(Objects.requireNonNull(kinds.getOrDefault(kind, finished.get(kind))), members);
        };
        kinds.forEach((sort, kind) -> {
            atoms.getOrDefault(sort, List.of()).forEach(kind::add);
            for (Symbol symbol : alphabet.symbols(sort)) {
                for (Transition transition : transitionsOf(symbol)) {
                    budget.step();
                    List<Domain> arguments = transition.arguments().stream()
                            .map(group -> domains.computeIfAbsent(group, toDomain))
                            .toList();
                    kind.add(new Production(new Production.Node(symbol, arguments), transition.target()));
                }
            }
        });
    }

    private List<Transition> transitionsOf(Symbol symbol) {
        return transitions.getOrDefault(symbol, List.of());
    }
}
