package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The variables that a translation brings in: those that it binds, and those that name a part of the formula, with their definitions. */
final class Names {
    private final FreshVariables fresh;
    private final Numbers numbers;
    private final Set<Variable> bound = new HashSet<>();
    private final List<Formula> definitions = new ArrayList<>();
    private final Map<Application, Variable> results = new LinkedHashMap<>();
    private final Map<Term, Variable> expressions = new HashMap<>();

    Names(Theory theory) {
        this.fresh = theory.fresh();
        this.numbers = theory.system().numbers();
    }

    /** A new variable for a quantifier to bind. */
    Variable bound(Sort sort) {
        Variable variable = fresh.next(sort);
        bound.add(variable);
        return variable;
    }

    void noteBound(Collection<Variable> variables) {
        bound.addAll(variables);
    }

    /** Whether the terms mean the same throughout the formula, so that they can be named once for all of it. */
    boolean areFree(List<? extends Term> terms) {
        return Collections.disjoint(Terms.variables(terms), bound);
    }

    void define(Formula definition) {
        definitions.add(definition);
    }

    boolean hasResult(Application call) {
        return results.containsKey(call);
    }

    /** The name of the call's result. Calls with equal arguments have equal results. */
    Variable resultOf(Application call) {
        Variable known = results.get(call);
        if (known != null) {
            return known;
        }
        Variable result = fresh.next(call.sort());
        results.forEach((other, otherResult) -> {
            if (other.symbol().equals(call.symbol())) {
                define(new Formula.Implies(
                        new Formula.Equation(other, call), new Formula.Equation(otherResult, result)));
            }
        });
        results.put(call, result);
        return result;
    }

    Formula withDefinitions(Formula formula) {
        return Formulas.and(
                Stream.concat(Stream.of(formula), definitions.stream()).toList());
    }

    /** Keeps the quantifier even if the body ignores it, since its sort may be empty. */
    static Formula quantified(Variable variable, Formula body) {
        if (body instanceof Formula.Exists inner) {
            return new Formula.Exists(
                    Stream.concat(Stream.of(variable), inner.variables().stream())
                            .toList(),
                    inner.body());
        }
        return body.equals(Formula.FALSE) ? body : new Formula.Exists(List.of(variable), body);
    }

    /** Arithmetic stays as it is written, until it is to stand inside a tree: there a variable takes its place. */
    Formula withNumberNamed(Term term, Function<Term, Formula> rest) {
        if (!(term instanceof Application) || !numbers.isExpression(term)) {
            return rest.apply(term);
        } else if (!areFree(List.of(term))) {
            Variable name = bound(term.sort());
            return quantified(name, Formulas.and(List.of(new Formula.Equation(name, term), rest.apply(name))));
        }
        return rest.apply(expressions.computeIfAbsent(term, key -> {
            Variable name = fresh.next(term.sort());
            define(new Formula.Equation(name, term));
            return name;
        }));
    }

    /** The same for each argument of the call. */
    Formula withNumbersNamed(Application call, Function<Application, Formula> rest) {
        for (int i = 0; i < call.arguments().size(); i++) {
            int index = i;
            if (call.arguments().get(i) instanceof Application argument && numbers.isExpression(argument)) {
                return withNumberNamed(argument, name -> withNumbersNamed(call.with(index, name), rest));
            }
        }
        return rest.apply(call);
    }
}
