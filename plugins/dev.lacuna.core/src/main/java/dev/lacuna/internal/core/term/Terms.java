package dev.lacuna.internal.core.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Walks over terms. */
public final class Terms {
    /** By size, then by the order of declaration from left to right. Of two witnesses, the earlier is shown. */
    public static final Comparator<Term> SMALLEST_FIRST = Terms::compare;

    private Terms() {}

    /** Every subterm, each before its own arguments, from left to right. */
    public static List<Term> subterms(Term term) {
        List<Term> found = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>();
        pending.push(term);
        while (!pending.isEmpty()) {
            Term next = pending.pop();
            found.add(next);
            for (int i = next.arguments().size() - 1; i >= 0; i--) {
                pending.push(next.arguments().get(i));
            }
        }
        return found;
    }

    /** Every occurrence of a variable, from left to right. */
    public static List<Variable> occurrences(Term term) {
        List<Variable> found = new ArrayList<>();
        collect(term, found);
        return found;
    }

    /** The variables in the order of their first occurrence. */
    public static Set<Variable> variables(Term term) {
        Set<Variable> found = new LinkedHashSet<>();
        collect(term, found);
        return found;
    }

    private static void collect(Term term, Collection<Variable> found) {
        if (term instanceof Variable variable) {
            found.add(variable);
        } else if (!term.isGround()) {
            for (Term argument : term.arguments()) {
                collect(argument, found);
            }
        }
    }

    public static boolean isLinear(Term term) {
        List<Variable> occurrences = occurrences(term);
        return new HashSet<>(occurrences).size() == occurrences.size();
    }

    /** Replaces the variables that the map binds, all at once. */
    public static Term substitute(Term term, Map<Variable, ? extends Term> bindings) {
        if (term instanceof Variable variable) {
            Term bound = bindings.get(variable);
            return bound == null ? term : bound;
        }
        return term instanceof Application application && !term.isGround()
                ? application.map(argument -> substitute(argument, bindings))
                : term;
    }

    private static int compare(Term left, Term right) {
        int order = Long.compare(left.size(), right.size());
        if (order == 0) {
            order = Long.compare(rank(left), rank(right));
        }
        if (order == 0 && !(left instanceof Application)) {
            return left.toString().compareTo(right.toString());
        }
        for (int i = 0; order == 0 && i < left.arguments().size(); i++) {
            order = compare(left.arguments().get(i), right.arguments().get(i));
        }
        return order;
    }

    private static long rank(Term term) {
        if (term instanceof Application application) {
            return application.symbol().index();
        }
        return term instanceof OpaqueValue value ? (long) Integer.MAX_VALUE + value.index() : -1;
    }
}
