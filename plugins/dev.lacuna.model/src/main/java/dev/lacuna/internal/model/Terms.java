package dev.lacuna.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Walks over terms. */
public final class Terms {
    /** By size, then by the order of declaration from left to right. Of two witnesses, the earlier is shown. */
    public static final Comparator<Term> SMALLEST_FIRST = Terms::compare;

    /** So many are quicker to compare in pairs than to hash. */
    private static final int FEW_VARIABLES = 8;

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

    static void collect(Term term, Collection<Variable> found) {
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
        if (occurrences.size() > FEW_VARIABLES) {
            return new HashSet<>(occurrences).size() == occurrences.size();
        }
        for (int i = 1; i < occurrences.size(); i++) {
            if (occurrences.indexOf(occurrences.get(i)) < i) {
                return false;
            }
        }
        return true;
    }

    /** Whether some subterm passes the test. */
    public static boolean has(Term term, Predicate<Term> test) {
        boolean found = test.test(term);
        for (int i = 0; !found && i < term.arguments().size(); i++) {
            found = has(term.arguments().get(i), test);
        }
        return found;
    }

    /** Replaces the variables that the map binds, all at once. */
    public static Term substitute(Term term, Map<Variable, ? extends Term> bindings) {
        return mapVariables(term, variable -> {
            Term bound = bindings.get(variable);
            return bound == null ? variable : bound;
        });
    }

    private static int compare(Term left, Term right) {
        if (left.equals(right)) {
            return 0;
        }
        int order = Long.compare(left.size(), right.size());
        if (order == 0) {
            order = Long.compare(rank(left), rank(right));
        }
        if (left instanceof Numeral first && right instanceof Numeral second) {
            return first.value().equals(second.value())
                    ? first.sort().name().compareTo(second.sort().name())
                    : first.value().compareSimplicity(second.value());
        } else if (order == 0 && !(left instanceof Application)) {
            return Comparator.comparingInt(String::length)
                    .thenComparing(Comparator.naturalOrder())
                    .compare(left.toString(), right.toString());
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
        if (term instanceof OpaqueValue value) {
            return (long) Integer.MAX_VALUE + value.index();
        }
        return term instanceof Numeral ? -1 : -2;
    }

    public static List<Term> substitute(List<? extends Term> terms, Map<Variable, ? extends Term> bindings) {
        return terms.stream().map(term -> substitute(term, bindings)).toList();
    }

    /** Replaces each occurrence of a variable by its image, from left to right. */
    public static Term mapVariables(Term term, Function<Variable, ? extends Term> image) {
        if (term instanceof Application application && !term.isGround()) {
            return application.map(argument -> mapVariables(argument, image));
        }
        return term instanceof Variable variable ? image.apply(variable) : term;
    }

    public static Set<Variable> variables(List<? extends Term> terms) {
        Set<Variable> found = new LinkedHashSet<>();
        terms.forEach(term -> collect(term, found));
        return found;
    }

    /** Binds each variable to the term at its index. */
    public static Map<Variable, Term> zip(List<Variable> variables, List<? extends Term> terms) {
        Map<Variable, Term> bindings = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            bindings.put(variables.get(i), terms.get(i));
        }
        return bindings;
    }

    public static boolean sameSymbol(Term left, Term right) {
        return left instanceof Application first
                && right instanceof Application second
                && first.symbol().equals(second.symbol());
    }

    /** Whether {@code part} is {@code whole} or a subterm of it. */
    public static boolean contains(Term whole, Term part) {
        if (whole.size() <= part.size()) {
            return whole.equals(part);
        }
        for (Term argument : whole.arguments()) {
            if (contains(argument, part)) {
                return true;
            }
        }
        return false;
    }

    public static boolean hasHole(Term term) {
        return !term.isConstructorTerm()
                && (term instanceof Hole || term.arguments().stream().anyMatch(Terms::hasHole));
    }

    public static Set<Symbol> symbols(List<? extends Term> terms) {
        Set<Symbol> found = new LinkedHashSet<>();
        terms.forEach(term -> collectSymbols(term, found));
        return found;
    }

    private static void collectSymbols(Term term, Set<Symbol> found) {
        if (term instanceof Application application) {
            found.add(application.symbol());
            for (Term argument : term.arguments()) {
                collectSymbols(argument, found);
            }
        }
    }

    /** Replaces every occurrence of a subterm. */
    public static Term replace(Term whole, Term part, Term replacement) {
        if (whole.size() <= part.size()) {
            return whole.equals(part) ? replacement : whole;
        }
        return ((Application) whole).map(argument -> replace(argument, part, replacement));
    }
}
