package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says how a term {@code f(u, v)} can match a linear pattern modulo axioms, in terms of what {@code u} and {@code v} match.
 *
 * <p>Under an associative symbol the pattern's elements are shared out between the two, and a variable may go to both, as two
 * variables of the argument sorts. With {@code +} also commutative, {@code 0 + b} splits into {@code (0, b)}, {@code (0 + b, b)} and
 * their mirror images. No part has more elements than the pattern, so splitting the parts in turn comes to an end: that is why left-linear rules
 * modulo these axioms still give a finite automaton.
 */
public final class Splits {
    private Splits() {}

    /** The one form that all linear patterns with the same instances by renaming and by the axioms share. */
    public static Term normalised(Term pattern) {
        return Modulo.sorted(Patterns.shape(pattern));
    }

    /** Patterns with the same top, whose arguments are normalised and to be matched modulo axioms each on its own. */
    static List<Application> of(Application pattern, SortOrder order, Budget budget) {
        Symbol symbol = pattern.symbol();
        if (!symbol.isAssociative()) {
            Application plain = pattern.map(Splits::normalised);
            return symbol.isCommutative()
                    ? Stream.of(
                                    plain,
                                    symbol.apply(
                                            plain.arguments().get(1),
                                            plain.arguments().get(0)))
                            .distinct()
                            .toList()
                    : List.of(plain);
        }
        Set<List<List<Term>>> shares = Set.of(List.of(List.of(), List.of()));
        for (Term element : Modulo.elements(normalised(pattern), symbol)) {
            Set<List<List<Term>>> longer = new LinkedHashSet<>();
            for (List<List<Term>> share : shares) {
                budget.spend(4L + share.get(0).size() + share.get(1).size());
                longer.add(List.of(share.get(0), with(share.get(1), element, symbol)));
                if (symbol.isCommutative() || share.get(1).isEmpty()) {
                    longer.add(List.of(with(share.get(0), element, symbol), share.get(1)));
                    widest(symbol, element, order)
                            .forEach(halves -> longer.add(List.of(
                                    with(share.get(0), Variable.anonymous(0, halves.get(0)), symbol),
                                    with(share.get(1), Variable.anonymous(0, halves.get(1)), symbol))));
                }
            }
            shares = longer;
        }
        return shares.stream()
                .filter(share -> !share.contains(List.<Term>of()))
                .map(share -> symbol.apply(Modulo.join(symbol, share.get(0)), Modulo.join(symbol, share.get(1))))
                .distinct()
                .toList();
    }

    private static List<Term> with(List<Term> elements, Term element, Symbol symbol) {
        Stream<Term> all = Stream.concat(elements.stream(), Stream.of(element));
        return (symbol.isCommutative() ? all.sorted(Terms.SMALLEST_FIRST) : all).toList();
    }

    /** The sorts of the halves into which a variable can fall. */
    private static List<List<Sort>> widest(Symbol symbol, Term element, SortOrder order) {
        List<List<Sort>> all = symbol.profiles().stream()
                .filter(profile -> element instanceof Variable && order.isBelow(profile.result(), element.sort()))
                .map(Profile::arguments)
                .distinct()
                .toList();
        return all.stream()
                .filter(halves -> all.stream()
                        .noneMatch(other -> order.areBelow(halves, other) && !order.areBelow(other, halves)))
                .toList();
    }

    /** The same for a left side, which at an associative top may match only some of the elements. */
    public static List<Application> ofLeftSide(Application left, SortOrder order, Budget budget) {
        Symbol symbol = left.symbol();
        List<Application> extended = new ArrayList<>(List.of(left));
        if (symbol.isAssociative()) {
            List<Sort> sorts = symbol.profiles().stream()
                    .flatMap(profile -> Stream.concat(profile.arguments().stream(), Stream.of(profile.result())))
                    .distinct()
                    .toList();
            List<Variable> rests = sorts.stream()
                    .filter(sort -> sorts.stream()
                            .noneMatch(other -> order.isBelow(sort, other) && !order.isBelow(other, sort)))
                    .map(sort -> Variable.anonymous(0, sort))
                    .toList();
            rests.forEach(rest -> extended.add(symbol.apply(left, rest)));
            if (!symbol.isCommutative()) {
                List.copyOf(extended).forEach(inner -> rests.forEach(rest -> extended.add(symbol.apply(rest, inner))));
            }
        }
        return extended.stream()
                .flatMap(pattern -> of(pattern, order, budget).stream())
                .distinct()
                .toList();
    }
}
