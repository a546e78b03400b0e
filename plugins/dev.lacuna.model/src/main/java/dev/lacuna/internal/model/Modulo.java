package dev.lacuna.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Terms up to associativity and commutativity. Identities need the spec, and are the rewrite system's. */
public final class Modulo {
    private Modulo() {}

    /** The operands of a nest of one associative symbol; of any other term, the term itself. */
    public static List<Term> elements(Term term, Symbol symbol) {
        List<Term> elements = new ArrayList<>();
        Deque<Term> pending = new ArrayDeque<>(List.of(term));
        while (!pending.isEmpty()) {
            Term next = pending.pop();
            if (next instanceof Application nest && nest.symbol().equals(symbol)) {
                pending.push(nest.arguments().get(1));
                pending.push(nest.arguments().get(0));
            } else {
                elements.add(next);
            }
        }
        return elements;
    }

    /** The elements if the top symbol is associative, else the arguments. */
    public static List<Term> operands(Application term) {
        return term.symbol().isAssociative() ? elements(term, term.symbol()) : term.arguments();
    }

    /** One or more elements, nested to the right, and in ascending order if the symbol is commutative. */
    public static Term join(Symbol symbol, List<? extends Term> elements) {
        List<? extends Term> ordered = symbol.isCommutative()
                ? elements.stream().sorted(Terms.SMALLEST_FIRST).toList()
                : elements;
        Term joined = ordered.get(ordered.size() - 1);
        for (int i = ordered.size() - 2; i >= 0; i--) {
            joined = symbol.apply(ordered.get(i), joined);
        }
        return joined;
    }

    /** The first, in {@link Terms#SMALLEST_FIRST} order, of the terms that are equal to this one. */
    public static Term sorted(Term term) {
        if (!(term instanceof Application application) || !application.hasAxioms()) {
            return term;
        }
        return application.symbol().hasAxioms()
                ? join(
                        application.symbol(),
                        operands(application).stream().map(Modulo::sorted).toList())
                : application.map(Modulo::sorted);
    }

    public static boolean areEqual(Term left, Term right) {
        return left.equals(right)
                || (left.size() == right.size() && sorted(left).equals(sorted(right)));
    }

    /** Whether an associative symbol, or one with an identity, stands in the term. Such a pattern matches terms of many shapes. */
    public static boolean isLoose(Term term) {
        return term instanceof Application application
                && application.hasAxioms()
                && (application.symbol().isLoose() || term.arguments().stream().anyMatch(Modulo::isLoose));
    }

    /** Whether {@code part} is a subterm of some term that is equal to {@code whole}. */
    public static boolean contains(Term whole, Term part) {
        if (!(whole instanceof Application application) || !application.hasAxioms()) {
            return Terms.contains(whole, part);
        }
        List<Term> operands = operands(application);
        if (application.symbol().isAssociative() && Terms.sameSymbol(whole, part)) {
            List<Term> own =
                    new ArrayList<>(operands.stream().map(Modulo::sorted).toList());
            List<Term> wanted = elements(sorted(part), application.symbol());
            if (application.symbol().isCommutative()
                    ? wanted.stream().allMatch(own::remove)
                    : Collections.indexOfSubList(own, wanted) >= 0) {
                return true;
            }
        }
        return areEqual(whole, part) || operands.stream().anyMatch(operand -> contains(operand, part));
    }

    /**
     * The term with the operands of its commutative symbols in each order, at most so many.
     *
     * @param intoNests whether the elements of associative symbols are reordered too, or left as they are
     */
    public static List<Term> orders(Term term, boolean intoNests, int most) {
        if (!(term instanceof Application application)
                || !application.hasAxioms()
                || (application.symbol().isAssociative() && !intoNests)) {
            return List.of(term);
        }
        Symbol symbol = application.symbol();
        return tuples(operands(application), symbol.isCommutative(), intoNests, most).stream()
                .map(tuple -> {
                    Term nest = tuple.get(tuple.size() - 1);
                    for (int i = tuple.size() - 2; symbol.isAssociative() && i >= 0; i--) {
                        nest = symbol.apply(tuple.get(i), nest);
                    }
                    return symbol.isAssociative() ? nest : (Term) symbol.apply(tuple);
                })
                .toList();
    }

    /** The same for a tuple, whose own members are reordered if {@code permuted}. */
    public static List<List<Term>> tuples(List<Term> terms, boolean permuted, boolean intoNests, int most) {
        Set<List<Term>> tuples = new LinkedHashSet<>(List.of(List.of()));
        for (Term term : terms) {
            Set<List<Term>> longer = new LinkedHashSet<>();
            for (Term order : orders(term, intoNests, most)) {
                for (List<Term> tuple : tuples) {
                    for (int place = tuple.size();
                            place >= (permuted ? 0 : tuple.size()) && longer.size() < most;
                            place--) {
                        List<Term> extended = new ArrayList<>(tuple);
                        extended.add(place, order);
                        longer.add(extended);
                    }
                }
            }
            tuples = longer;
        }
        return List.copyOf(tuples);
    }
}
