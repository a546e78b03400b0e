package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.kernel.StrongComponents;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which symbols the rules of each symbol use, in their right sides and guards. */
public final class CallGraph {
    private final RewriteSystem system;
    private final Map<Symbol, Set<Symbol>> callees = new HashMap<>();

    private Optional<Map<Symbol, List<Symbol>>> groups = Optional.empty();

    public CallGraph(RewriteSystem system) {
        this.system = system;
    }

    /** The terms that using the rule evaluates. No quantified variable in them is one of the left side's. */
    public static List<Term> evaluated(Rule rule) {
        if (!rule.isGuarded()) {
            return List.of(rule.right());
        }
        Formula guard = Formulas.withFreshQuantifiers(rule.guard(), new FreshVariables("quantified"));
        return Stream.concat(Formulas.terms(guard).stream(), Stream.of(rule.right()))
                .toList();
    }

    public Set<Symbol> callees(Symbol caller) {
        return callees.computeIfAbsent(caller, key -> {
            List<Term> terms = new ArrayList<>();
            system.rulesFor(key).forEach(rule -> terms.addAll(evaluated(rule)));
            return Terms.symbols(terms);
        });
    }

    /** The symbol and those that it is mutually recursive with, in the order of their declarations. */
    public List<Symbol> group(Symbol symbol) {
        List<Symbol> group = groups().get(symbol);
        return group == null ? List.of(symbol) : group;
    }

    public boolean isRecursive(Symbol symbol) {
        return groups().containsKey(symbol);
    }

    private Map<Symbol, List<Symbol>> groups() {
        if (groups.isEmpty()) {
            Map<Symbol, List<Symbol>> found = new HashMap<>();
            for (List<Symbol> cycle : StrongComponents.cyclic(system.signature().symbols(), this::callees)) {
                List<Symbol> group = cycle.stream()
                        .sorted(Comparator.comparingInt(Symbol::index))
                        .toList();
                group.forEach(symbol -> found.put(symbol, group));
            }
            groups = Optional.of(found);
        }
        return groups.get();
    }

    /** The symbols themselves, and all that evaluating them can lead to. */
    public Set<Symbol> reachable(Collection<Symbol> starts) {

        Set<Symbol> found = new LinkedHashSet<>(starts);

        Deque<Symbol> pending = new ArrayDeque<>(found);
        while (!pending.isEmpty()) {
            for (Symbol callee : callees(pending.pop())) {
                if (found.add(callee)) {
                    pending.add(callee);
                }
            }
        }
        return found;
    }

    /** The symbols themselves, and all whose evaluation can lead to them. */
    public Set<Symbol> reaching(Set<Symbol> ends) {
        Map<Symbol, List<Symbol>> callers = new HashMap<>();
        for (Symbol caller :
                ends.isEmpty() ? List.<Symbol>of() : system.signature().symbols()) {
            callees(caller)
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new ArrayList<>())
                            .add(caller));
        }
        Set<Symbol> found = new HashSet<>(ends);
        Deque<Symbol> pending = new ArrayDeque<>(ends);
        while (!pending.isEmpty()) {
            callers.getOrDefault(pending.pop(), List.of()).stream()
                    .filter(found::add)
                    .forEach(pending::add);
        }
        return found;
    }
}
