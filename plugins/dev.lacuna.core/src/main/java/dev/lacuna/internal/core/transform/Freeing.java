package dev.lacuna.internal.core.transform;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.grammar.Minimisation;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Enumeration;
import dev.lacuna.internal.core.values.Production;
import dev.lacuna.internal.core.values.State;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An order-sorted signature whose constructors are free and build just the values of a spec (Comon 1988, section 6.3.2). A signature
 * with subsorts is a tree automaton, so each class of the grammar of values becomes a sort, and each production a constructor.
 * With {@code s(p(x)) -> x} and {@code p(s(x)) -> x} the classes are zero, the positive and the negative numbers, and {@code s} is a
 * constructor on the first two.
 *
 * <p>The old profiles stay as operations, with their rules. So every term keeps its meaning, and {@code s} of a negative number is a
 * call that {@code s(p(x)) -> x} defines.
 *
 * @param retired the constructor profiles that are none any more
 */
public record Freeing(List<NewSort> sorts, Set<Profile> retired, List<Profile> constructors) {
    private static final int MAX_PROFILES = 500;
    private static final int EXAMPLES = 3;

    /**
     * A class of values.
     *
     * @param examples its smallest members; if there are more than three, the first four
     */
    public record NewSort(Sort sort, Sort parent, List<Term> examples) {}

    /** Whether the rule can rewrite a term of constructors. */
    public static boolean isBetweenConstructors(Rule rule) {
        return rule.left().isConstructorTerm();
    }

    /** It gives up unless the values that the rules rewrite are found to be a regular language. */
    public static Freeing of(Theory theory, List<Rule> rules, Predicate<String> isTaken, Budget budget) {
        theory.system().requireUndamaged();
        Set<Symbol> rewritten = rules.stream().map(Rule::head).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Sort> sorts = rewritten.stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .map(Profile::result)
                .flatMap(sort -> theory.signature().order().kind(sort).stream())
                .collect(Collectors.toSet());
        Automaton values = theory.exactValues(sorts, budget).orElseThrow(() -> notRegular(theory, sorts));
        List<Production> productions = values
                .alphabet()
                .kindsWithin(
                        theory.signature().sorts().stream()
                                .filter(sorts::contains)
                                .toList(),
                        kind -> false)
                .stream()
                .map(kind -> values.valuesOf(kind, budget))
                .flatMap(some -> some.or(some.complement()).productions().stream())
                .toList();
        return new Classes(values, productions, isTaken, budget).freeing(rewritten);
    }

    private static GaveUp notRegular(Theory theory, Set<Sort> sorts) {
        Rule rule = theory.signature().sorts().stream()
                .filter(sorts::contains)
                .flatMap(sort -> theory.values().unenforced(sort).stream())
                .findFirst()
                .orElseThrow();
        return GaveUp.because("the values of `" + rule.left().sort()
                + "` are no regular language, as far as can be told, so no sorts describe them: a rule for `"
                + rule.head().name() + "` " + (rule.isGuarded() ? "has a guard" : "repeats a variable"));
    }

    /** The classes of states that some constructor tells apart. */
    private static final class Classes {
        private final Automaton values;
        private final SortOrder order;
        private final Predicate<String> isTaken;
        private final Budget budget;
        private final Map<State, Domain> members = new LinkedHashMap<>();
        private final Map<Domain, NewSort> named = new LinkedHashMap<>();

        Classes(Automaton values, List<Production> productions, Predicate<String> isTaken, Budget budget) {
            this.values = values;
            this.order = values.signature().order();
            this.isTaken = isTaken;
            this.budget = budget;
            Map<State, State> classes = Minimisation.representatives(productions, budget);
            productions.forEach(production -> members.computeIfAbsent(
                    Objects.requireNonNull(classes.get(production.state())),
                    first -> values.valuesOf(first.sort(), budget)
                            .where(other -> first.equals(classes.get(other.state())))));
        }

        Freeing freeing(Set<Symbol> rewritten) {
            // The arguments come first, since only a class that some argument singles out needs a sort.
            Map<Symbol, Map<Domain, List<List<Sort>>>> arguments =
                    new TreeMap<>(Comparator.comparingInt(Symbol::index));
            for (Domain target : members.values()) {
                target.symbols()
                        .forEach(symbol -> arguments
                                .computeIfAbsent(symbol, key -> new LinkedHashMap<>())
                                .put(
                                        target,
                                        target.argumentsOf(symbol).stream()
                                                .flatMap(product -> tuples(product).stream())
                                                .distinct()
                                                .toList()));
            }
            Set<Symbol> changed = new LinkedHashSet<>(rewritten);
            arguments.forEach((symbol, byTarget) -> {
                if (!Collections.disjoint(byTarget.keySet(), named.keySet())) {
                    changed.add(symbol);
                }
            });
            List<Profile> constructors = new ArrayList<>();
            Set<Profile> retired = new LinkedHashSet<>();
            for (Symbol symbol : changed.stream()
                    .sorted(Comparator.comparingInt(Symbol::index))
                    .toList()) {
                if (symbol.hasAxioms()) {
                    throw GaveUp.because(
                            "`" + symbol.name() + "` has axioms, which would not hold of its new profiles");
                }
                symbol.profiles().stream().filter(Profile::isConstructor).forEach(retired::add);
                arguments
                        .getOrDefault(symbol, Map.of())
                        .forEach((target, tuples) -> tuples.forEach(
                                tuple -> constructors.add(Profile.constructor(symbol.name(), tuple, sortOf(target)))));
            }
            for (Profile old : List.copyOf(retired)) {
                if (values.valuesOf(old.result(), budget).isEmpty()) {
                    throw GaveUp.because(
                            "`" + old.result() + "` has no value, and without constructors it would be opaque");
                } else if (constructors.remove(old)) {
                    retired.remove(old);
                }
            }
            return new Freeing(
                    named.values().stream()
                            .sorted(Comparator.comparing(sort -> sort.examples().get(0), Terms.SMALLEST_FIRST))
                            .toList(),
                    retired,
                    constructors);
        }

        private Sort sortOf(Domain target) {
            return named.containsKey(target)
                    ? Objects.requireNonNull(named.get(target)).sort()
                    : target.productions().get(0).state().sort();
        }

        private List<List<Sort>> tuples(List<Domain> product) {
            List<List<Sort>> tuples = List.of(List.of());
            for (Domain argument : product) {
                List<Sort> parts = cover(argument);
                tuples = tuples.stream()
                        .flatMap(tuple -> parts.stream()
                                .map(last -> Stream.concat(tuple.stream(), Stream.of(last))
                                        .toList()))
                        .toList();
                if (tuples.size() > MAX_PROFILES) {
                    throw GaveUp.because("a constructor would need more than " + MAX_PROFILES + " profiles");
                }
            }
            return tuples;
        }

        /** Sorts that have just the classes of the domain, none twice: the spec's own as far as they go. */
        private List<Sort> cover(Domain domain) {
            Domain rest = members.values().stream().filter(domain::intersects).reduce(domain, Domain::or);
            List<Sort> sorts = new ArrayList<>();
            for (Sort sort : order.largestFirst(domain.smallest().sort())) {
                Domain own = values.valuesOf(sort, budget);
                if (!own.isEmpty() && own.isWithin(rest)) {
                    sorts.add(sort);
                    rest = rest.minus(own);
                }
            }
            members.values().stream()
                    .filter(rest::intersects)
                    .forEach(part ->
                            sorts.add(named.computeIfAbsent(part, this::newSort).sort()));
            return sorts;
        }

        /** It is named after its sort and the constructor of its smallest member. */
        private NewSort newSort(Domain part) {
            Sort parent = part.productions().get(0).state().sort();
            if (!part.atoms().isEmpty()) {
                throw GaveUp.because("a rule singles out some values of `" + parent + "`, and no sort has just those");
            }
            String top = ((Application) part.smallest()).symbol().name();
            String stem = parent.name() + (top.codePoints().allMatch(Notation::isNamePart) ? "_" + top : "_");
            String name = Stream.iterate(1, number -> number + 1)
                    .map(number -> number == 1 && !stem.endsWith("_") ? stem : stem + number)
                    .filter(free -> !isTaken.test(free)
                            && named.values().stream()
                                    .noneMatch(other -> other.sort().name().equals(free)))
                    .findFirst()
                    .orElseThrow();
            return new NewSort(
                    new Sort(name),
                    parent,
                    new Enumeration(2, budget)
                            .first(part, EXAMPLES + 1).stream()
                                    .map(Replay::small)
                                    .toList());
        }
    }
}
