package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A set of tuples of values, which is not empty: the instances of the terms whose variables stay in their domains and
 * satisfy the disequations. Comon calls it a definition with constraints.
 *
 * @param domains one for each variable of the terms, in the order of occurrence; the disequations have no others
 * @param constraint arithmetic, on variables that no disequation has. Others than the terms' become existential.
 */
public record SolvedForm(
        List<Term> terms, Map<Variable, Domain> domains, List<Disequation> disequations, Formula constraint) {
    /** Orders tuples by their total size, then from left to right. */
    public static final Comparator<List<Term>> SMALLEST_FIRST =
            Comparator.comparingLong(SolvedForm::size).thenComparing(SolvedForm::compareInTurn);

    /** Orders tuples by their total size, then by their least simple number: a witness has a root only if it needs one. */
    public static final Comparator<List<Term>> BY_SIZE_AND_NUMBERS = Comparator.comparingLong(SolvedForm::size)
            .thenComparing(SolvedForm::leastSimpleNumber, SolvedForm::compareInTurn);

    private static final int MAX_SIZE_TO_SCAN = 10_000;

    public SolvedForm {
        terms = List.copyOf(terms);
        domains = Collections.unmodifiableMap(new LinkedHashMap<>(domains));
        disequations = List.copyOf(disequations);
        constraint =
                constraint instanceof Formula.Truth ? constraint : Formulas.existsAllBut(domains.keySet(), constraint);
    }

    /** The members in which the constraint has its simplest solutions, at most so many, as forms without a constraint. */
    public List<SolvedForm> withSimplestNumbers(int count, Numbers numbers, Budget budget) {
        List<Variable> constrained = domains.keySet().stream()
                .filter(Formulas.freeVariables(constraint)::contains)
                .toList();
        Map<Variable, Domain> others = new LinkedHashMap<>(domains);
        constrained.forEach(others::remove);
        return constrained.isEmpty()
                ? List.of(this)
                : numbers.solutions(constrained, constraint, count, budget).stream()
                        .map(solution ->
                                new SolvedForm(Terms.substitute(terms, solution), others, disequations, Formula.TRUE))
                        .toList();
    }

    public static long size(List<Term> tuple) {
        return tuple.stream().mapToLong(Term::size).reduce(0, (sum, next) -> Math.min(Long.MAX_VALUE / 2, sum + next));
    }

    private static List<Term> leastSimpleNumber(List<Term> tuple) {
        return size(tuple) > MAX_SIZE_TO_SCAN
                ? List.of()
                : tuple.stream()
                        .flatMap(term -> Terms.subterms(term).stream())
                        .filter(Numeral.class::isInstance)
                        .max(Terms.SMALLEST_FIRST)
                        .stream()
                        .toList();
    }

    private static int compareInTurn(List<Term> left, List<Term> right) {
        int order = left.size() - right.size();
        for (int i = 0; order == 0 && i < left.size(); i++) {
            order = Terms.SMALLEST_FIRST.compare(left.get(i), right.get(i));
        }
        return order;
    }

    /** Each variable with the smallest value of its domain. No solution is smaller, though this may be none. */
    public Map<Variable, Term> leastAssignment() {
        Map<Variable, Term> least = new LinkedHashMap<>();
        domains.forEach((variable, domain) -> least.put(variable, domain.smallest()));
        return least;
    }

    public Domain domain(Variable variable) {
        return Objects.requireNonNull(domains.get(variable));
    }

    SolvedForm with(Variable variable, Domain domain) {
        Map<Variable, Domain> changed = new LinkedHashMap<>(domains);
        changed.put(variable, domain);
        return new SolvedForm(terms, changed, disequations, constraint);
    }

    /** The part in which the variable is the symbol over these domains. It may be empty, and needs solving again. */
    SolvedForm exploded(Variable variable, Symbol symbol, List<Domain> arguments, FreshVariables fresh) {
        Map<Variable, Domain> changed = new LinkedHashMap<>(domains);
        changed.remove(variable);
        List<Variable> parts = new ArrayList<>();
        for (Domain argument : arguments) {
            parts.add(fresh.next(Sort.NONE));
            changed.put(parts.get(parts.size() - 1), argument);
        }
        Map<Variable, Term> binding = Map.of(variable, symbol.apply(parts));
        return new SolvedForm(
                Terms.substitute(terms, binding),
                changed,
                disequations.stream()
                        .map(disequation -> disequation.substitute(binding))
                        .toList(),
                constraint);
    }
}
