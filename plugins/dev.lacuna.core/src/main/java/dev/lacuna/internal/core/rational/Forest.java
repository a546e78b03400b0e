package dev.lacuna.internal.core.rational;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What the rational trees of each sort are like. Every sort has one, since a constructor can be its own argument. A sort has exactly
 * one, finitely many, or infinitely many; and where it has finitely many, only those with exactly one can lie on a cycle.
 */
final class Forest {
    private final RewriteSystem system;
    private final Map<Sort, List<Symbol>> constructors = new LinkedHashMap<>();
    private final Set<Sort> single;
    private final Set<Sort> finite;
    private final Map<Sort, Symbol> simplest = new HashMap<>();

    /** Gives up unless the formula has free constructors and variables alone, of sorts without subsorts. */
    Forest(RewriteSystem system, Formula formula, Budget budget) {
        this.system = system;
        Deque<Sort> pending = new ArrayDeque<>();
        Formulas.allVariables(formula).forEach(variable -> pending.add(variable.sort()));
        for (Term term : Formulas.terms(formula)) {
            for (Term part : Terms.subterms(term)) {
                if (part instanceof Application call) {
                    requireFree(call.symbol());
                }
                pending.add(part.sort());
            }
        }
        while (!pending.isEmpty()) {
            budget.step();
            Sort sort = pending.pop();
            if (!constructors.containsKey(sort)) {
                add(sort).forEach(symbol -> pending.addAll(arguments(symbol)));
            }
        }
        single = new HashSet<>(constructors.keySet());
        while (single.removeIf(sort -> of(sort).size() != 1 || !single.containsAll(arguments(of(sort).get(0))))) {
            budget.spend(constructors.size());
        }
        finite = new HashSet<>(single);
        while (finite.addAll(constructors.keySet().stream()
                .filter(sort -> !of(sort).isEmpty()
                        && of(sort).stream().allMatch(symbol -> finite.containsAll(arguments(symbol))))
                .toList())) {
            budget.spend(constructors.size());
        }
        chooseSimplest(budget);
    }

    private List<Symbol> add(Sort sort) {
        system.requireUnderstood(sort);
        Signature signature = system.signature();
        if (signature.order().kind(sort).size() > 1) {
            throw GaveUp.because("`" + sort
                    + "` has subsorts or supersorts, and an infinite tree has no least sort; use sorts without");
        }
        List<Symbol> own = signature.constructorsInKind(sort);
        own.forEach(this::requireFree);
        if (signature.isNumeric(sort) && !own.isEmpty()) {
            throw GaveUp.because("the spec adds constructors to `" + sort + "`; use a sort of its own for them");
        }
        constructors.put(sort, own);
        return own;
    }

    private void requireFree(Symbol symbol) {
        system.requireUnderstood(symbol);
        if (!symbol.profiles().stream().allMatch(Profile::isConstructor)
                || symbol.hasAxioms()
                || !system.rulesFor(symbol).isEmpty()) {
            throw GaveUp.because(
                    "`" + symbol.name()
                            + "` is no free constructor, and rules and axioms say nothing about infinite trees; use free constructors alone");
        }
    }

    /** A constructor that leads to a finite tree soonest, where there is one. */
    private void chooseSimplest(Budget budget) {
        Predicate<Sort> grounded = sort -> of(sort).isEmpty() || simplest.containsKey(sort);
        for (int known = -1; known < simplest.size(); ) {
            budget.spend(constructors.size());
            known = simplest.size();
            Map<Sort, Symbol> round = new HashMap<>();
            constructors.forEach((sort, own) -> own.stream()
                    .filter(symbol -> arguments(symbol).stream().allMatch(grounded))
                    .findFirst()
                    .ifPresent(symbol -> round.put(sort, symbol)));
            round.forEach(simplest::putIfAbsent);
        }
    }

    static List<Sort> arguments(Symbol constructor) {
        return constructor.profiles().get(0).arguments();
    }

    /** The constructors of the sort. One without any is opaque or numeric. */
    List<Symbol> of(Sort sort) {
        return constructors.getOrDefault(sort, List.of());
    }

    boolean hasOneTree(Sort sort) {
        return single.contains(sort);
    }

    boolean isFinite(Sort sort) {
        return finite.contains(sort);
    }

    /** The top of the tree that stands for any of a sort with constructors. */
    Symbol simplest(Sort sort) {
        return simplest.getOrDefault(sort, of(sort).get(0));
    }

    /** The values of a sort without constructors, from 0 on. */
    Term atom(Sort sort, int index) {
        return system.signature().isNumeric(sort)
                ? system.numbers().arithmetic().whole(sort, index)
                : new OpaqueValue(sort, index + 1);
    }
}
