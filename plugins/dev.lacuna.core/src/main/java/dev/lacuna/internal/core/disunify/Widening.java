package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a solved form as general as it can be without leaving a set, so that it says nothing needless. */
final class Widening {
    private final Automaton values;
    private final Budget budget;
    private final Predicate<SolvedForm> staysInside;
    private final FreshVariables fresh;

    Widening(Automaton values, FreshVariables fresh, Predicate<SolvedForm> staysInside, Budget budget) {
        this.values = values;
        this.fresh = fresh;
        this.staysInside = staysInside;
        this.budget = budget;
    }

    SolvedForm widen(SolvedForm start) {
        SolvedForm form = start.constraint().equals(Formula.TRUE)
                ? start
                : ifInside(new SolvedForm(start.terms(), start.domains(), start.disequations(), Formula.TRUE))
                        .orElse(start);
        for (Disequation disequation : start.disequations()) {
            List<Disequation> others = form.disequations().stream()
                    .filter(other -> !other.equals(disequation))
                    .toList();
            form = ifInside(new SolvedForm(form.terms(), form.domains(), others, form.constraint()))
                    .orElse(form);
        }
        for (int i = form.terms().size() - 1; i >= 0; i--) {
            form = widenAt(form, List.of(i));
        }
        for (Variable variable : List.copyOf(form.domains().keySet())) {
            form = widenDomain(form, variable);
        }
        return form;
    }

    private SolvedForm widenAt(SolvedForm start, List<Integer> position) {
        Term term = at(start.terms(), position);
        boolean lone = term instanceof Variable variable
                && start.terms().stream()
                                .flatMap(whole -> Terms.occurrences(whole).stream())
                                .filter(variable::equals)
                                .count()
                        == 1;
        if (lone) {
            return start;
        }
        for (Sort sort : values.sortsAround(values.image(term, start::domain, budget), budget)) {
            Variable variable = fresh.next(sort);
            List<Term> terms = replaced(start.terms(), position, variable);
            Map<Variable, Domain> domains = new LinkedHashMap<>();
            Terms.variables(terms)
                    .forEach(kept -> domains.put(
                            kept, kept.equals(variable) ? values.valuesOf(sort, budget) : start.domain(kept)));
            List<Disequation> disequations = start.disequations().stream()
                    .filter(kept -> domains.keySet().containsAll(kept.mentioned()))
                    .toList();
            Optional<SolvedForm> wider = ifInside(new SolvedForm(terms, domains, disequations, start.constraint()));
            if (wider.isPresent()) {
                return wider.get();
            }
        }
        SolvedForm form = start;
        for (int i = term.arguments().size() - 1; i >= 0; i--) {
            form = widenAt(form, Stream.concat(position.stream(), Stream.of(i)).toList());
        }
        return form;
    }

    private SolvedForm widenDomain(SolvedForm form, Variable variable) {
        boolean constrained = Formulas.freeVariables(form.constraint()).contains(variable);
        for (Sort sort : constrained ? List.of(variable.sort()) : values.sortsAround(form.domain(variable), budget)) {
            Optional<SolvedForm> wider = ifInside(form.with(variable, values.valuesOf(sort, budget)));
            if (wider.isPresent()) {
                return wider.get();
            }
        }
        return form;
    }

    private Optional<SolvedForm> ifInside(SolvedForm form) {
        return Optional.of(form).filter(staysInside);
    }

    private static Term at(List<Term> terms, List<Integer> position) {
        Term term = terms.get(position.get(0));
        return position.size() == 1 ? term : at(term.arguments(), position.subList(1, position.size()));
    }

    private static List<Term> replaced(List<Term> terms, List<Integer> position, Term replacement) {
        List<Term> result = new ArrayList<>(terms);
        result.set(
                position.get(0),
                position.size() > 1 && terms.get(position.get(0)) instanceof Application parent
                        ? parent.symbol()
                                .apply(replaced(parent.arguments(), position.subList(1, position.size()), replacement))
                        : replacement);
        return result;
    }
}
