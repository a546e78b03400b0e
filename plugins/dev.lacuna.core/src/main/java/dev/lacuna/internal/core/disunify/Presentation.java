package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Turns the solver's solved forms into few and readable descriptions.
 *
 * <p>A form is first {@linkplain Widening widened}. Then a variable is split by constructor where its domain is not a
 * sort, or where that gets rid of a disequation (Comon 1988, section 4.1): one against a ground term, or over a small
 * finite sort. So {@code x != s(0)} becomes {@code x = 0} or {@code x = s(s(y))}. Where splitting would give too many
 * pieces, the disequations stay.
 */
public final class Presentation {
    private static final int MAX_SPLITS_IN_A_ROW = 8;
    private static final int MAX_FORCED_PIECES = 200;

    private final Automaton values;
    private final Solver solver;
    private final List<Variable> tuple;
    private final List<Term> context;
    private final Budget budget;
    private final FreshVariables fresh = new FreshVariables("shown");
    private final Census census = new Census();

    /** Presents sets of values of the tuple, among those for which the terms of the context are values too. */
    public Presentation(Automaton values, List<Variable> tuple, List<Term> context, Budget budget) {
        this.context = context;
        this.values = values;
        this.solver = new Solver(values, budget);
        this.tuple = tuple;
        this.budget = budget;
    }

    /** Describes the union of the forms. The descriptions may overlap, but none is within the others. */
    public Optional<List<Description>> union(List<SolvedForm> forms, int maxPieces) {
        List<SolvedForm> single = forms.stream()
                .flatMap(form -> withSingleDisequations(form, 0).stream())
                .toList();
        List<SolvedForm> essential =
                essential(single.stream().map(form -> widened(form, forms)).toList());
        List<SolvedForm> pieces = new ArrayList<>();
        for (SolvedForm form : essential) {
            Optional<List<SolvedForm>> own = pieces(form, maxPieces);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            own.get()
                    .forEach(piece -> pieces.add(Optional.of(widened(piece, forms))
                            .filter(wider -> describe(wider).isPresent())
                            .orElse(piece)));
        }
        return Optional.of(described(essential(pieces)));
    }

    /** Describes the union of the forms by descriptions that do not overlap, if the forms do not. */
    public Optional<List<Description>> partition(List<SolvedForm> forms, int maxPieces) {
        List<SolvedForm> merged =
                essential(forms.stream().map(form -> widened(form, forms)).toList());
        List<SolvedForm> apart = areApart(merged) ? merged : forms;
        List<SolvedForm> pieces = new ArrayList<>();
        for (SolvedForm form : apart) {
            Optional<List<SolvedForm>> own = pieces(widened(form, List.of(form)), maxPieces);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            pieces.addAll(own.get());
        }
        return areApart(pieces) ? Optional.of(described(pieces)) : Optional.empty();
    }

    private List<Description> described(List<SolvedForm> forms) {
        return forms.stream()
                .sorted(Comparator.comparing(
                        form -> Terms.substitute(form.terms(), form.leastAssignment()), SolvedForm.SMALLEST_FIRST))
                .map(form -> describe(form).orElseThrow())
                .toList();
    }

    private boolean areApart(List<SolvedForm> forms) {
        for (int i = 0; i < forms.size(); i++) {
            SolvedForm first = forms.get(i);
            for (SolvedForm second : forms.subList(0, i)) {
                if (solver.assume(
                        tuple, first, () -> solver.assume(tuple, second, () -> solver.isSatisfiable(Formula.TRUE)))) {
                    return false;
                }
            }
        }
        return true;
    }

    private SolvedForm widened(SolvedForm form, List<SolvedForm> limits) {
        boolean wellSorted = isWellSorted(form);
        return new Widening(
                        values,
                        fresh,
                        wider -> (!wellSorted || isWellSorted(wider)) && isCovered(wider, limits),
                        budget)
                .widen(form);
    }

    /** Whether the form could be written with the least sort around each domain. Too wide a variable spoils that. */
    private boolean isWellSorted(SolvedForm form) {
        Map<Variable, Variable> sorted = new HashMap<>();
        form.domains()
                .forEach(
                        (variable, domain) -> sorted.put(variable, fresh.next(values.leastSortAround(domain, budget))));
        return form.disequations().stream()
                        .flatMap(disequation -> disequation.terms().stream())
                        .noneMatch(term -> Terms.substitute(term, sorted).sort().equals(Sort.NONE))
                && Terms.substitute(form.terms(), sorted).stream()
                        .noneMatch(term -> term.sort().equals(Sort.NONE));
    }

    private boolean isCovered(SolvedForm form, List<SolvedForm> others) {
        return !solver.store().areValues(context, () -> !solver.isCovered(tuple, form, others));
    }

    private List<SolvedForm> essential(List<SolvedForm> forms) {
        List<SolvedForm> kept = new ArrayList<>(forms);
        for (int i = kept.size() - 1; i >= 0; i--) {
            SolvedForm form = kept.remove(i);
            if (!isCovered(form, kept)) {
                kept.add(i, form);
            }
        }
        return kept;
    }

    /** A disequation between tuples is a disjunction, which belongs at the top of a solved formula. */
    private List<SolvedForm> withSingleDisequations(SolvedForm form, int from) {
        if (from == form.disequations().size()) {
            return List.of(form);
        }
        Disequation whole = form.disequations().get(from);
        List<SolvedForm> forms = new ArrayList<>();
        for (int i = 0; i < whole.variables().size(); i++) {
            budget.step();
            List<Disequation> disequations = new ArrayList<>(form.disequations());
            disequations.set(
                    from,
                    new Disequation(
                            List.of(whole.variables().get(i)),
                            List.of(whole.terms().get(i))));
            forms.addAll(withSingleDisequations(
                    new SolvedForm(form.terms(), form.domains(), disequations, form.constraint()), from + 1));
        }
        return forms;
    }

    private Optional<List<SolvedForm>> pieces(SolvedForm form, int maxPieces) {
        return split(form, this::wantsSplit, maxPieces).or(() -> split(form, this::needsSplit, MAX_FORCED_PIECES));
    }

    private Optional<List<SolvedForm>> split(SolvedForm form, BiPredicate<SolvedForm, Variable> wanted, int maxPieces) {
        List<SolvedForm> pieces = new ArrayList<>();
        return split(form, wanted, MAX_SPLITS_IN_A_ROW, piece -> pieces.add(piece) && pieces.size() <= maxPieces)
                ? Optional.of(pieces)
                : Optional.empty();
    }

    private boolean split(
            SolvedForm form, BiPredicate<SolvedForm, Variable> wanted, int splitsLeft, Predicate<SolvedForm> accepted) {
        Optional<Variable> variable = form.domains().keySet().stream()
                .filter(candidate -> wanted.test(form, candidate))
                .findFirst();
        if (variable.isEmpty()) {
            return describe(form).isPresent() && accepted.test(form);
        }
        return splitsLeft > 0
                && !form.domain(variable.get()).atoms().equals(form.domain(variable.get()))
                && parts(form, variable.get()).stream()
                        .allMatch(part -> split(widened(part, List.of(part)), wanted, splitsLeft - 1, accepted));
    }

    private boolean needsSplit(SolvedForm form, Variable variable) {
        return membership(variable, form.domain(variable), false).isEmpty();
    }

    private boolean wantsSplit(SolvedForm form, Variable variable) {
        Domain domain = form.domain(variable);
        return sortOf(domain).isEmpty()
                || (domain.atoms().isEmpty()
                        && domain.symbols().stream().noneMatch(Symbol::isLoose)
                        && form.disequations().stream()
                                .anyMatch(disequation -> disequation.mentioned().contains(variable)
                                        && (census.count(domain) <= MAX_FORCED_PIECES
                                                || disequation.terms().stream().allMatch(Term::isGround))));
    }

    /** The form with the variable in each subsort that lies within its domain, and then at each constructor. */
    private List<SolvedForm> parts(SolvedForm form, Variable variable) {
        List<SolvedForm> raw = new ArrayList<>();
        Domain whole = form.domain(variable);
        Domain rest = whole;
        for (Sort sort :
                values.signature().order().largestFirst(whole.smallest().sort())) {
            Domain members = values.valuesOf(sort, budget);
            if (!members.isEmpty() && members.isWithin(rest) && !members.equals(whole)) {
                raw.add(form.with(variable, members));
                rest = rest.minus(members);
            }
        }
        if (!rest.atoms().isEmpty()) {
            raw.add(form.with(variable, rest.atoms()));
        }
        for (Symbol symbol : rest.symbols()) {
            for (List<Domain> product : rest.argumentsOf(symbol)) {
                raw.add(form.exploded(variable, symbol, product, fresh));
            }
        }
        List<SolvedForm> parts = new ArrayList<>();
        raw.forEach(part -> solver.assume(tuple, part, () -> solver.project(tuple, solved -> !parts.add(solved))));
        return parts;
    }

    private Optional<Sort> sortOf(Domain domain) {
        return values.sortsAround(domain, budget).stream()
                .filter(sort -> values.valuesOf(sort, budget).equals(domain))
                .findFirst();
    }

    /** A variable with a sort, and the conditions that cut the sort down to a domain. */
    private record Membership(Variable variable, List<Formula> conditions) {}

    private Optional<Membership> membership(Variable original, Domain domain, boolean largest) {
        Sort least = sortOf(domain).filter(sort -> largest).orElse(values.leastSortAround(domain, budget));
        if (least.equals(Sort.NONE)) {
            return Optional.empty();
        }
        Variable variable = original.sort().equals(least) ? original : fresh.next(least);
        Domain excess = values.valuesOf(least, budget).minus(domain);
        List<Formula> conditions = new ArrayList<>();
        for (Symbol constant : excess.symbols()) {
            if (constant.arity() == 0) {
                conditions.add(Formulas.not(new Formula.Equation(variable, constant.apply())));
                excess = excess.minus(excess.headedBy(constant));
            }
        }
        for (Sort sort : values.signature().order().largestFirst(least)) {
            Domain members = values.valuesOf(sort, budget);
            if (members.intersects(excess) && !members.intersects(domain)) {
                Variable member = fresh.next(sort);
                conditions.add(
                        Formulas.not(new Formula.Exists(List.of(member), new Formula.Equation(variable, member))));
                excess = excess.minus(members);
            }
        }
        return excess.isEmpty() ? Optional.of(new Membership(variable, conditions)) : Optional.empty();
    }

    /** Of several sorts with the same values the largest reads best, but only a smaller one may fit the profiles. */
    private Optional<Description> describe(SolvedForm form) {
        return describe(form, true).or(() -> describe(form, false));
    }

    private Optional<Description> describe(SolvedForm form, boolean largestSorts) {
        Map<Variable, Variable> sorted = new HashMap<>();
        List<Formula> conditions = new ArrayList<>();
        for (Variable variable : form.domains().keySet()) {
            Optional<Membership> membership = membership(variable, form.domain(variable), largestSorts);
            if (membership.isEmpty()) {
                return Optional.empty();
            }
            sorted.put(variable, membership.get().variable());
            conditions.addAll(membership.get().conditions());
        }
        List<Variable> inOrder = List.copyOf(form.domains().keySet());
        for (Disequation disequation : form.disequations()) {
            List<Formula> differences = new ArrayList<>();
            for (int i = 0; i < disequation.variables().size(); i++) {
                Term left = disequation.variables().get(i);
                Term right = disequation.terms().get(i);
                boolean swap = right instanceof Variable && inOrder.indexOf(right) < inOrder.indexOf(left);
                Formula.Equation equation = new Formula.Equation(left, right);
                differences.add(Formulas.not(Formulas.substitute(swap ? equation.mirrored() : equation, sorted)));
            }
            conditions.add(Formulas.or(differences));
        }
        if (!form.constraint().equals(Formula.TRUE)) {
            Set<Variable> constrained = Formulas.freeVariables(form.constraint());
            sorted.keySet().removeAll(constrained);
            conditions.add(values.alphabet()
                    .system()
                    .numbers()
                    .arithmetic()
                    .eliminate(
                            inOrder.stream().filter(constrained::contains).toList(),
                            form.constraint(),
                            Optional.empty(),
                            budget));
        }
        Description description = new Description(Terms.substitute(form.terms(), sorted), conditions);
        boolean wellSorted = Stream.concat(
                        description.terms().stream(), Formulas.terms(Formulas.and(conditions)).stream())
                .noneMatch(term -> term.sort().equals(Sort.NONE));
        return wellSorted ? Optional.of(description) : Optional.empty();
    }
}
