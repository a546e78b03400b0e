package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.Formulas;
import dev.lacuna.internal.core.term.FreshVariables;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** Binds a variable to the symbol over new variables: Comon's explosion, for one constructor. */
    public boolean explode(Variable variable, Symbol symbol, BooleanSupplier then) {
        for (List<Domain> product : domain(variable).argumentsOf(symbol)) {
            List<Variable> parts = symbol.profiles().get(0).arguments().stream()
                    .map(this::anyOfKind)
                    .toList();
            BooleanSupplier bind = () -> bind(variable, symbol.apply(parts), () -> revisit(then));
            if (inTurn(parts.size(), (i, next) -> within(parts.get(i), product.get(i), next), bind)) {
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
        List<Variable> variables = new ArrayList<>();
        boolean unifiable;
        List<Term> terms;
        try {
            unifiable = unify(left, right, variables);
            terms = unifiable ? resolve(variables) : List.of();
        } finally {
            variables.forEach(bindings::remove);
        }
        if (!unifiable
                || IntStream.range(0, terms.size())
                        .anyMatch(i -> !image(terms.get(i)).intersects(domain(variables.get(i))))) {
            return then.getAsBoolean();
        } else if (variables.isEmpty()) {
            return false;
        } else if (variables.size() == 1 && terms.get(0) instanceof Application constant && constant.size() == 1) {
            Domain domain = domain(variables.get(0));
            return within(variables.get(0), domain.minus(domain.headedBy(constant.symbol())), then);
        }
        budget.spend(disequations.size() / 16);
        Disequation added = new Disequation(List.copyOf(variables), terms);
        return with(
                Stream.concat(disequations.stream(), Stream.of(added))
                        .distinct()
                        .toList(),
                then);
    }

    /** Plain unification, which leaves its bindings in the store and lists them. */
    private boolean unify(List<? extends Term> lefts, List<? extends Term> rights, List<Variable> bound) {
        for (int i = 0; i < lefts.size(); i++) {
            budget.step();
            Term left = top(lefts.get(i));
            Term right = top(rights.get(i));
            if (left.equals(right)) {
                continue;
            }
            if ((left instanceof Variable ? left : right) instanceof Variable variable) {
                Term other = left instanceof Variable ? right : left;
                if (Terms.variables(resolve(other)).contains(variable)) {
                    return false;
                }
                bindings.put(variable, other);
                bound.add(variable);
            } else if (!Terms.sameSymbol(left, right) || !unify(left.arguments(), right.arguments(), bound)) {
                return false;
            }
        }
        return true;
    }

    /** The productions that a resolved term's instances can have. */
    private Domain image(Term term) {
        return values.image(term, this::domain, budget);
    }
}
