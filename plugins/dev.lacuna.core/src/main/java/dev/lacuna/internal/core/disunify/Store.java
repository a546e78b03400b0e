package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A conjunction of bindings, domains, disequations and arithmetic constraints, under backtracking.
 *
 * <p>Each operation adds a constraint, calls {@code then} once for each of the disjoint ways in which the store can
 * hold it, and takes the constraint back. A {@code then} that returns true stops the search, and true is returned.
 * The rules are those of Comon 1988, section 3.1: decomposition, clash, occurs check and replacement, with the
 * membership of section 4.4.3 pushed down to the variables.
 */
public final class Store {
    private static final long STEPS_TO_PRUNE = 30_000;

    private final Automaton values;
    private final Numbers numbers;
    private final Budget budget;
    private final FreshVariables fresh = new FreshVariables("store");
    private final Map<Variable, Term> bindings = new HashMap<>();
    private final Map<Variable, Domain> domains = new HashMap<>();
    private List<Disequation> disequations = List.of();
    private List<Formula> constraints = List.of();
    private BooleanSupplier hopeless = () -> false;
    private int negations;
    private boolean approximate;
    private @Nullable ModularEquations modular;

    /** One of a sequence of constraints. */
    @FunctionalInterface
    public interface Link {
        boolean add(int index, BooleanSupplier then);
    }

    public Store(Automaton values, Budget budget) {
        this.values = values;
        this.numbers = values.alphabet().system().numbers();
        this.budget = budget;
    }

    /** Adds the constraints with the indices below {@code count}, in turn. */
    public static boolean inTurn(int count, Link link, BooleanSupplier then) {
        return inTurn(0, count, link, then);
    }

    private static boolean inTurn(int from, int count, Link link, BooleanSupplier then) {
        return from == count ? then.getAsBoolean() : link.add(from, () -> inTurn(from + 1, count, link, then));
    }

    /**
     * Runs a search that abandons each branch in which a binding makes the test true. That is sound only for a caller that
     * wants no solution of such a branch, so a search for all solutions inside it must lift the test.
     */
    public boolean pruning(BooleanSupplier test, BooleanSupplier search) {
        BooleanSupplier before = hopeless;
        hopeless = test;
        try {
            return search.getAsBoolean();
        } finally {
            hopeless = before;
        }
    }

    /** A size that no value of the term stays under. */
    public long leastSize(Term term) {
        Term top = top(term);
        if (top instanceof Variable variable) {
            return domain(variable).isEmpty() ? 1 : domain(variable).smallest().size();
        }
        long size = top.isGround() ? top.size() : 1;
        for (int i = 0; !top.isGround() && i < top.arguments().size(); i++) {
            budget.step();
            size = Math.min(Integer.MAX_VALUE, size + leastSize(top.arguments().get(i)));
        }
        return size;
    }

    /** The values that an unbound variable can still take. */
    public Domain domain(Variable variable) {
        Domain narrowed = domains.get(variable);
        return narrowed == null ? values.valuesOf(variable.sort(), budget) : narrowed;
    }

    public List<Disequation> disequations() {
        return disequations;
    }

    /** The term, or what it is bound to; arguments stay as they are. */
    Term top(Term term) {
        Term current = term;
        for (Term next = term; next != null; next = next instanceof Variable variable ? bindings.get(variable) : null) {
            current = next;
        }
        return current;
    }

    /** The term with all bindings applied. */
    public Term resolve(Term term) {
        budget.step();
        Term top = top(term);
        return top instanceof Application application && !top.isGround() ? application.map(this::resolve) : top;
    }

    public List<Term> resolve(List<? extends Term> terms) {
        return terms.stream().map(this::resolve).toList();
    }

    /** Requires the terms to be values. */
    public boolean areValues(List<? extends Term> terms, BooleanSupplier then) {
        return inTurn(
                terms.size(),
                (i, next) -> restrict(
                        terms.get(i),
                        terms.get(i) instanceof Variable variable ? domain(variable) : wholeKind(terms.get(i)),
                        next),
                then);
    }

    private Domain wholeKind(Term term) {
        Domain some = values.valuesOf(
                term instanceof Application call
                        ? call.symbol().profiles().get(0).result()
                        : term.sort(),
                budget);
        return some.or(some.complement());
    }

    public boolean restrict(Term term, Domain allowed, BooleanSupplier then) {
        budget.step();
        Term top = top(term);
        if (top instanceof Variable variable) {
            return within(variable, domain(variable).and(allowed), then);
        }
        if (top instanceof Application application && !top.isGround()) {
            for (List<Domain> product : allowed.argumentsOf(application.symbol())) {
                if (inTurn(product.size(), (i, next) -> restrict(top.arguments().get(i), product.get(i), next), then)) {
                    return true;
                }
            }
            return false;
        }
        return !allowed.isEmpty() && values.matching(top, budget).intersects(allowed) && then.getAsBoolean();
    }

    /** Sets the domain of an unbound variable. */
    boolean within(Variable variable, Domain domain, BooleanSupplier then) {
        if (domain.isEmpty()) {
            return false;
        }
        Domain before = domains.put(variable, domain);
        try {
            return then.getAsBoolean();
        } finally {
            domains.compute(variable, (key, now) -> before);
        }
    }

    /** Binds a variable to the symbol over new variables: Comon's explosion, for one constructor. An associative one gets its first element. */
    public boolean explode(Variable variable, Symbol symbol, BooleanSupplier then) {
        for (List<Domain> product : domain(variable).argumentsOf(symbol)) {
            List<Variable> parts = symbol.profiles().get(0).arguments().stream()
                    .map(this::anyOfKind)
                    .toList();
            BooleanSupplier bind = () -> bind(variable, symbol.apply(parts), () -> revisit(then));
            if (inTurn(
                    parts.size(),
                    (i, next) -> within(
                            parts.get(i),
                            i == 0 && symbol.isAssociative()
                                    ? product.get(i).minus(product.get(i).headedBy(symbol))
                                    : product.get(i),
                            next),
                    bind)) {
                return true;
            }
        }
        return false;
    }

    /** A variable's sort must bound its domain, and a kind of several sorts may have no sort that does. */
    private Variable anyOfKind(Sort sort) {
        return fresh.next(values.signature().order().kind(sort).size() == 1 ? sort : Sort.NONE);
    }

    public boolean equal(List<? extends Term> left, List<? extends Term> right, BooleanSupplier then) {
        return inTurn(left.size(), (i, next) -> equal(left.get(i), right.get(i), next), then);
    }

    public boolean equal(Term first, Term second, BooleanSupplier then) {
        budget.step();
        Term left = top(first);
        Term right = top(second);
        if (left.equals(right)) {
            return then.getAsBoolean();
        } else if (right instanceof Variable variable
                && !(left instanceof Variable && numbers.isPlain(right.sort()) && !numbers.isPlain(left.sort()))) {
            // Of two variables, one for a number is the one to keep, since constraints may speak of it.
            return replace(variable, left, then);
        } else if (left instanceof Variable variable) {
            return replace(variable, right, then);
        }
        if (left instanceof Application node && node.symbol().hasAxioms() && Terms.sameSymbol(left, right)) {
            modular = modular == null ? new ModularEquations(this, budget) : modular;
            return modular.equal(node, (Application) right, then);
        }
        return Terms.sameSymbol(left, right) && equal(left.arguments(), right.arguments(), then);
    }

    private boolean replace(Variable variable, Term term, BooleanSupplier then) {
        Term resolved = resolve(term);
        return !Terms.variables(resolved).contains(variable)
                && restrict(resolved, domain(variable), () -> bind(variable, resolved, () -> revisit(then)));
    }

    private boolean bind(Variable variable, Term term, BooleanSupplier then) {
        bindings.put(variable, term);
        try {
            return !hopeless.getAsBoolean() && then.getAsBoolean();
        } finally {
            bindings.remove(variable);
        }
    }

    /** Solves again the disequations that a new binding has touched. */
    private boolean revisit(BooleanSupplier then) {
        budget.spend(disequations.size());
        Map<Boolean, List<Disequation>> touched = disequations.stream()
                .collect(Collectors.partitioningBy(
                        disequation -> disequation.mentioned().stream().anyMatch(bindings::containsKey)));
        List<Disequation> stale = touched.getOrDefault(true, List.of());
        return stale.isEmpty()
                ? then.getAsBoolean()
                : with(
                        touched.getOrDefault(false, List.of()),
                        () -> inTurn(
                                stale.size(),
                                (i, next) -> differ(
                                        stale.get(i).variables(), stale.get(i).terms(), next),
                                then));
    }

    /** The arithmetic constraints, with all bindings applied. */
    Formula constraint() {
        Formula all = Formulas.and(constraints);
        Map<Variable, Term> bound = new HashMap<>();
        Formulas.freeVariables(all).forEach(variable -> bound.put(variable, resolve(variable)));
        return Formulas.substitute(all, bound);
    }

    /** Adds an arithmetic formula whole. It ends the branch if a short test shows a contradiction; {@link Separation} makes the full one. */
    boolean constrain(Formula formula, BooleanSupplier then) {
        if (formula instanceof Formula.Truth truth) {
            return truth.value() && then.getAsBoolean();
        }
        return withConstraints(
                Stream.concat(constraints.stream(), Stream.of(formula)).toList(),
                () -> budget.attempt(STEPS_TO_PRUNE, part -> numbers.isSatisfiable(constraint(), part))
                                .orElse(true)
                        && then.getAsBoolean());
    }

    /** Replaces all arithmetic constraints. */
    boolean withConstraints(List<Formula> replacement, BooleanSupplier then) {
        List<Formula> before = constraints;
        constraints = replacement;
        try {
            return then.getAsBoolean();
        } finally {
            constraints = before;
        }
    }

    /** Replaces all disequations. */
    boolean with(List<Disequation> replacement, BooleanSupplier then) {
        List<Disequation> before = disequations;
        disequations = replacement;
        try {
            return then.getAsBoolean();
        } finally {
            disequations = before;
        }
    }

    /** Requires the tuples to differ somewhere. This never branches: the disjunction stays in one disequation. */
    public boolean differ(List<? extends Term> left, List<? extends Term> right, BooleanSupplier then) {
        List<Disequation> solved = Differences.of(left, right, this, budget);
        return inTurn(solved.size(), (i, next) -> add(solved.get(i), next), then);
    }

    private boolean add(Disequation disequation, BooleanSupplier then) {
        List<Term> variables = disequation.variables();
        List<Term> terms = disequation.terms();
        if (IntStream.range(0, terms.size())
                .anyMatch(i -> variables.get(i) instanceof Variable variable
                        && !image(terms.get(i)).intersects(domain(variable)))) {
            return then.getAsBoolean();
        } else if (variables.isEmpty()) {
            return false;
        } else if (variables.size() == 1
                && variables.get(0) instanceof Variable variable
                && terms.get(0) instanceof Application constant
                && constant.size() == 1) {
            return within(variable, domain(variable).minus(domain(variable).headedBy(constant.symbol())), then);
        }
        budget.spend(disequations.size() / 16);
        return with(
                Stream.concat(disequations.stream(), Stream.of(disequation))
                        .distinct()
                        .toList(),
                then);
    }

    /** Notes that the search goes on with more solutions than there are. Under a negation that would be fewer, so there it gives up. */
    void approximate() {
        if (negations > 0) {
            throw GaveUp.because(
                    "it has a universal quantifier over an associative symbol, and no method decides those in general");
        }
        approximate = true;
    }

    /** Whether no search so far has had to {@link #approximate}. */
    public boolean isExact() {
        return !approximate;
    }

    /** Runs a search for solutions that are to be excluded. It starts without disequations and constraints, and prunes nothing. */
    void negated(BooleanSupplier search) {
        negations++;
        try {
            pruning(() -> false, () -> with(List.of(), () -> withConstraints(List.of(), search)));
        } finally {
            negations--;
        }
    }

    /** Makes so many new variables, each for any term that can stand under the symbol. */
    boolean anyElement(Symbol symbol, int count, Predicate<List<Variable>> then) {
        Sort sort = symbol.profiles().get(0).result();
        List<Variable> parts =
                Stream.generate(() -> anyOfKind(sort)).limit(count).toList();
        Domain some = values.valuesOf(sort, budget);
        return inTurn(
                count, (i, next) -> within(parts.get(i), some.or(some.complement()), next), () -> then.test(parts));
    }

    /** The productions that a resolved term's instances can have. */
    private Domain image(Term term) {
        return values.image(term, this::domain, budget);
    }
}
