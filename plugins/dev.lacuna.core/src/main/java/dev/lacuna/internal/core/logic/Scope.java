package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Where a term is being translated.
 *
 * @param normalForms what its variables stand for; one that is absent stands for itself
 * @param settled subterms of a left side that has matched, which need no evaluation
 * @param unfolding for each symbol whose rules are being followed, the size of that call
 */
record Scope(Map<Variable, Term> normalForms, Set<Term> settled, Map<Symbol, Long> unfolding) {
    static final Scope TOP = new Scope(Map.of(), Set.of(), Map.of());

    /** Under a quantifier, whose variables may hide those of the left side. */
    Scope binding(Map<Variable, ? extends Term> more) {
        Map<Variable, Term> all = new HashMap<>(normalForms);
        all.putAll(more);
        boolean hides = !Collections.disjoint(normalForms.keySet(), more.keySet());
        return new Scope(all, hides ? Set.of() : settled, unfolding);
    }

    /** Inside a rule that has matched a call. */
    Scope inside(Rule rule, Application call, Alignment alignment) {
        Set<Term> matched = new HashSet<>();
        rule.left().arguments().forEach(argument -> matched.addAll(Terms.subterms(argument)));
        Map<Symbol, Long> deeper = new HashMap<>(unfolding);
        deeper.put(call.symbol(), call.size());
        return new Scope(alignment.bindings(), matched, deeper);
    }

    /** A recursive call is followed only while it shrinks. */
    boolean mayUnfold(Application call) {
        return call.size() < unfolding.getOrDefault(call.symbol(), Long.MAX_VALUE);
    }
}
