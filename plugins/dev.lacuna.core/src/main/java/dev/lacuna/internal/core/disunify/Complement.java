package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Adds to a store that a tuple is, or is not, in a solved form.
 *
 * <p>The negation has a universal quantifier, but each of its variables occurs in the form's terms, so matching
 * determines it. The tuple is matched against the terms step by step, and each step is one branch in which it fails
 * and one in which matching goes on. Thus {@code forall y . x != f(y, y)} becomes: {@code x} does not start with
 * {@code f}, or {@code x = f(u, v)} with {@code u != v}. These are Comon's rules for the elimination of parameters
 * (1988, section 3.4), with explosion only where the form looks.
 */
final class Complement {
    private static final int MAX_ORDERS = 64;

    private final Store store;
    private final FreshVariables fresh = new FreshVariables("form");

    Complement(Store store) {
        this.store = store;
    }

    boolean inside(List<? extends Term> tuple, SolvedForm form, BooleanSupplier then) {
        List<Variable> variables = List.copyOf(form.domains().keySet());
        List<Domain> domains = List.copyOf(form.domains().values());
        Map<Variable, Variable> renaming = fresh.renaming(variables);
        List<Variable> renamed = List.copyOf(renaming.values());
        Store.Link differ = (i, next) -> {
            Disequation disequation = form.disequations().get(i).substitute(renaming);
            return store.differ(disequation.variables(), disequation.terms(), next);
        };
        return Store.inTurn(
                renamed.size(),
                (i, next) -> store.within(renamed.get(i), domains.get(i), next),
                () -> store.equal(
                        tuple,
                        Terms.substitute(form.terms(), renaming),
                        () -> Store.inTurn(
                                form.disequations().size(),
                                differ,
                                () -> store.constrain(Formulas.substitute(form.constraint(), renaming), then))));
    }

    /** The tuple must consist of values. */
    boolean outside(List<? extends Term> tuple, List<SolvedForm> excluded, BooleanSupplier then) {
        List<SolvedForm> forms = excluded.stream().flatMap(this::inAllOrders).toList();
        return Store.inTurn(
                forms.size(),
                (i, next) -> mayBeInside(tuple, forms.get(i))
                        ? new Escape(forms.get(i), next).from(tuple)
                        : next.getAsBoolean(),
                then);
    }

    /** Under an associative symbol the test costs more than it saves. */
    private boolean mayBeInside(List<? extends Term> tuple, SolvedForm form) {
        return form.terms().stream().anyMatch(Modulo::isLoose) || inside(tuple, form, () -> true);
    }

    /** Matching goes by shape. The orders of commutative arguments are all its shapes, but associativity gives infinitely many more. */
    private Stream<SolvedForm> inAllOrders(SolvedForm form) {
        if (form.terms().stream().noneMatch(Term::hasAxioms)) {
            return Stream.of(form);
        }
        List<List<Term>> orders = Modulo.tuples(form.terms(), false, true, MAX_ORDERS);
        if (orders.size() == MAX_ORDERS
                || form.terms().stream()
                        .flatMap(term -> Terms.subterms(term).stream())
                        .anyMatch(term -> term instanceof Application node
                                && node.symbol().isAssociative()
                                && !node.isGround())) {
            store.approximate();
        }
        return orders.stream()
                .map(terms -> new SolvedForm(terms, form.domains(), form.disequations(), form.constraint()));
    }

    /** One attempt to match a form, which calls {@code escaped} wherever it fails. */
    private final class Escape {
        private final SolvedForm form;
        private final BooleanSupplier escaped;
        private final Map<Variable, Term> matched = new HashMap<>();

        Escape(SolvedForm form, BooleanSupplier escaped) {
            this.form = form;
            this.escaped = escaped;
        }

        boolean from(List<? extends Term> tuple) {
            return match(
                    tuple,
                    form.terms(),
                    () -> Store.inTurn(form.disequations().size(), this::violate, this::violateConstraint));
        }

        /** A matched variable may have a larger sort than the number that it is, so the constraint gets new ones. */
        private boolean violateConstraint() {
            Map<Variable, Variable> renaming = fresh.renaming(Formulas.freeVariables(form.constraint()));
            return store.equal(
                    Terms.substitute(List.copyOf(renaming.keySet()), matched),
                    List.copyOf(renaming.values()),
                    () -> store.constrain(Formulas.not(Formulas.substitute(form.constraint(), renaming)), escaped));
        }

        private boolean violate(int index, BooleanSupplier next) {
            List<Term> left = Terms.substitute(form.disequations().get(index).variables(), matched);
            List<Term> right = Terms.substitute(form.disequations().get(index).terms(), matched);
            return store.equal(left, right, escaped) || store.differ(left, right, next);
        }

        private boolean match(List<? extends Term> terms, List<Term> patterns, BooleanSupplier then) {
            return Store.inTurn(terms.size(), (i, next) -> match(store.top(terms.get(i)), patterns.get(i), next), then);
        }

        private boolean match(Term term, Term pattern, BooleanSupplier then) {
            if (pattern instanceof Variable variable && !matched.containsKey(variable)) {
                Domain domain = form.domain(variable);
                return store.restrict(term, domain.complement(), escaped)
                        || store.restrict(term, domain, () -> remembering(variable, term, then));
            }
            if (!(pattern instanceof Application application) || pattern.isGround()) {
                Term expected = Terms.substitute(pattern, matched);
                return store.differ(List.of(term), List.of(expected), escaped) || store.equal(term, expected, then);
            }
            if (term instanceof Variable variable) {
                Domain domain = store.domain(variable);
                return store.within(variable, domain.minus(domain.headedBy(application.symbol())), escaped)
                        || store.explode(variable, application.symbol(), () -> match(store.top(term), pattern, then));
            }
            return Terms.sameSymbol(term, pattern)
                    ? match(term.arguments(), pattern.arguments(), then)
                    : escaped.getAsBoolean();
        }

        private boolean remembering(Variable variable, Term term, BooleanSupplier then) {
            matched.put(variable, term);
            try {
                return then.getAsBoolean();
            } finally {
                matched.remove(variable);
            }
        }
    }
}
