package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The values of a spec as a deterministic bottom-up tree automaton (Comon 1988, section 5.2).
 *
 * <p>A term is a value if its arguments are, and no left side matches at its root. For a linear left side that depends
 * only on which of the side's proper subterms the arguments match, and on their sorts; so that is the state. With
 * {@code s(p(x)) -> x} and {@code p(s(x)) -> x} the subterms are {@code p(_)} and {@code s(_)}, and the states are
 * zero, positive and negative. Free constructors give one state for each sort. Modulo axioms it accepts
 * every term that is equal to a value, and gives equal terms the same state: see {@link Splits}.
 *
 * <p>A rule between constructors with a guard or a repeated variable is left out, and then the automaton accepts too
 * much: see {@link #unenforced}. Kinds are built when they are first asked for, so a hard sort costs only the
 * operations that use it. An automaton belongs to one thread.
 */
public final class Automaton {
    private static final int MAX_REMEMBERED = 100_000;
    private static final int MAX_FINER = 16;

    private final Alphabet alphabet;
    /** Widening a case asks about the same deep subpatterns again and again. */
    private final IdentityHashMap<Term, Domain> matched = new IdentityHashMap<>();

    private final Map<Sort, Kind> kinds = new HashMap<>();
    private final Map<Sort, Domain> sorts = new HashMap<>();
    private final Map<Sort, List<Rule>> unenforced = new HashMap<>();
    private final Map<Set<Term>, Automaton> finer = new HashMap<>();
    private @Nullable Tests tests;

    public Automaton(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    /** An automaton for the same terms that also knows the {@linkplain #instancesOf instances} of these patterns. */
    public Automaton tracking(Set<Term> patterns) {
        if (finer.size() == MAX_FINER) {
            finer.clear();
        }
        return patterns.isEmpty()
                ? this
                : finer.computeIfAbsent(patterns, key -> new Automaton(alphabet.tracking(key)));
    }

    /** The terms that match a tracked pattern, or a variable, modulo axioms. */
    public Domain instancesOf(Term pattern, Budget budget) {
        return pattern instanceof Variable
                ? valuesOf(pattern.sort(), budget)
                : kindOf(
                                pattern instanceof Application top
                                        ? top.symbol().profiles().get(0).result()
                                        : pattern.sort(),
                                budget)
                        .all()
                        .where(production -> production.state().patterns().contains(pattern));
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public Signature signature() {
        return alphabet.system().signature();
    }

    /** The values of the sort, those of its subsorts included. */
    public Domain valuesOf(Sort sort, Budget budget) {
        Domain known = sorts.get(sort);
        if (known == null) {
            known = kindOf(sort, budget)
                    .all()
                    .where(production ->
                            signature().order().isBelow(production.state().sort(), sort));
            sorts.put(sort, known);
        }
        return known;
    }

    /** The sorts that have all values of the domain, the largest first. */
    public List<Sort> sortsAround(Domain domain, Budget budget) {
        return domain.isEmpty()
                ? List.of()
                : signature().order().largestFirst(domain.smallest().sort()).stream()
                        .filter(sort -> domain.isWithin(valuesOf(sort, budget)))
                        .toList();
    }

    /** A smallest sort that has all values of the domain, or {@link Sort#NONE}. */
    public Sort leastSortAround(Domain domain, Budget budget) {
        return sortsAround(domain, budget).stream()
                .reduce((larger, smaller) -> smaller)
                .orElse(Sort.NONE);
    }

    private Kind kindOf(Sort sort, Budget budget) {
        Sort representative = signature().order().representative(sort);
        if (!kinds.containsKey(representative)) {
            tests = tests == null ? new Tests(alphabet, budget) : tests;
            Map<Sort, Kind> built = new Saturation(alphabet, tests, kinds, budget).run(representative);
            SmallestValues.assign(
                    built.values().stream()
                            .flatMap(kind -> kind.all().productions().stream())
                            .toList(),
                    budget);
            kinds.putAll(built);
        }
        return Objects.requireNonNull(kinds.get(representative));
    }

    /** The rules that could rewrite a term which the automaton accepts for this sort. With none, it is exact. */
    public List<Rule> unenforced(Sort sort) {
        return unenforced.computeIfAbsent(
                sort,
                key -> alphabet.kindsWithin(List.of(key), kind -> false).stream()
                        .flatMap(kind -> alphabet.symbols(kind).stream())
                        .flatMap(symbol -> alphabet.unenforced(symbol).stream())
                        .toList());
    }

    /** The productions of the values that match a linear pattern. It is empty if and only if no value matches. */
    public Domain matching(Term pattern, Budget budget) {
        Domain known = matched.get(pattern);
        if (known == null) {
            known = pattern instanceof Application application
                    ? applied(
                            application.symbol(),
                            pattern.arguments().stream()
                                    .map(argument -> matching(argument, budget))
                                    .toList(),
                            budget)
                    : matchingBoth(pattern, pattern, budget);
            if (matched.size() == MAX_REMEMBERED) {
                matched.clear();
            }
            matched.put(pattern, known);
        }
        return known;
    }

    /** The productions of the values that match two linear patterns of the same kind. */
    public Domain matchingBoth(Term first, Term second, Budget budget) {
        budget.step();
        if (first instanceof Variable) {
            Domain all = valuesOf(first.sort(), budget);
            return all.and(second instanceof Variable ? valuesOf(second.sort(), budget) : matching(second, budget));
        } else if (second instanceof Variable) {
            return matchingBoth(second, first, budget);
        }
        if (first instanceof Application left
                && second instanceof Application right
                && left.symbol().equals(right.symbol())) {
            List<Domain> arguments = new ArrayList<>();
            for (int i = 0; i < left.arguments().size(); i++) {
                arguments.add(
                        matchingBoth(left.arguments().get(i), right.arguments().get(i), budget));
            }
            return applied(left.symbol(), arguments, budget);
        }
        Sort sort = first instanceof Application application
                ? application.symbol().profiles().get(0).result()
                : first.sort();
        Domain all = valuesOf(sort, budget);
        return first.equals(second) ? all.around(first) : all.minus(all);
    }

    /** The productions of those instances of the term that are values, with each variable in its domain. */
    public Domain image(Term term, Function<Variable, Domain> domains, Budget budget) {
        if (term instanceof Application application) {
            return applied(
                    application.symbol(),
                    term.arguments().stream()
                            .map(argument -> image(argument, domains, budget))
                            .toList(),
                    budget);
        }
        return term instanceof Variable variable ? domains.apply(variable) : matching(term, budget);
    }

    private Domain applied(Symbol symbol, List<Domain> arguments, Budget budget) {
        return kindOf(symbol.profiles().get(0).result(), budget)
                .headedBy(symbol)
                .where(production -> {
                    budget.step();
                    for (int i = 0; i < arguments.size(); i++) {
                        if (!arguments.get(i).intersects(production.arguments().get(i))) {
                            return false;
                        }
                    }
                    return true;
                });
    }
}
