package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.Formulas;
import dev.lacuna.internal.core.term.FreshVariables;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which symbols the rules of each symbol use, in their right sides and guards. */
public final class CallGraph {
    private final RewriteSystem system;
    private final Map<Symbol, Set<Symbol>> callees = new HashMap<>();

    public CallGraph(RewriteSystem system) {
        this.system = system;
    }

    /** The terms that using the rule evaluates. No quantified variable in them is one of the left side's. */
    public static List<Term> evaluated(Rule rule) {
        Formula guard = Formulas.withFreshQuantifiers(rule.guard(), new FreshVariables("quantified"));
        return Stream.concat(Formulas.terms(guard).stream(), Stream.of(rule.right()))
                .toList();
    }

    public Set<Symbol> callees(Symbol caller) {
        return callees.computeIfAbsent(
                caller,
                key -> Terms.symbols(system.rulesFor(key).stream()
                        .flatMap(rule -> evaluated(rule).stream())
                        .toList()));
    }

    /** The symbols themselves, and all that evaluating them can lead to. */
    public Set<Symbol> reachable(Collection<Symbol> starts) {
        return reachable(starts, symbol -> false);
    }

    /** The same without the skipped symbols, and without what only they lead to. */
    public Set<Symbol> reachable(Collection<Symbol> starts, Predicate<Symbol> skipped) {
        Set<Symbol> found = new LinkedHashSet<>(starts);
        found.removeIf(skipped);
        Deque<Symbol> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            callees(pending.pop()).stream()
                    .filter(skipped.negate())
                    .filter(found::add)
                    .forEach(pending::add);
        }
        return found;
    }
}
