package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Evaluates ground terms, arguments first. It follows every rule that applies, and gives a result only if they all agree. */
record Evaluator(Context context) {
    private static final int MAX_DEPTH = 20_000;

    Term result(Term term) {
        return result(term, Map.of(), 0);
    }

    private Term result(Term term, Map<Variable, Term> bindings, int depth) {
        context.tick();
        require(depth < MAX_DEPTH, "evaluation goes too deep");
        if (!(term instanceof Application application)) {
            Term atom = Terms.substitute(term, bindings);
            require(atom.isGround() && !(atom instanceof Hole), "evaluation meets a variable or a hole");
            return atom;
        }
        Application call = application.map(argument -> result(argument, bindings, depth + 1));
        List<Rule> rules = context.system().rulesFor(call.symbol());
        if (call.symbol().builtIn().isPresent()) {
            require(rules.isEmpty(), "rules compete with the built-in", call.symbol());
            return call.arguments().stream().allMatch(Numeral.class::isInstance)
                    ? Numbers.result(call, context.system())
                    : call;
        }
        Set<Term> results = results(call, rules, false, depth + 1);
        if (results.isEmpty()) {
            results = results(call, rules, true, depth + 1);
        }
        require(results.size() <= 1, "the rules give different results for", call);
        return results.isEmpty()
                ? context.system().canonical(call)
                : results.iterator().next();
    }

    private Set<Term> results(Application call, List<Rule> rules, boolean otherwise, int depth) {
        Set<Term> results = new HashSet<>();
        for (Rule rule : rules) {
            require(!rule.left().hasAxioms(), "evaluation would match modulo axioms", rule.left());
            Map<Variable, Term> bindings = new HashMap<>();
            if (rule.otherwise() == otherwise
                    && matches(rule.left(), call, bindings)
                    && holds(rule.guard(), bindings, depth)) {
                results.add(result(rule.right(), bindings, depth));
            }
        }
        return results;
    }

    private boolean matches(Term pattern, Term term, Map<Variable, Term> bindings) {
        if (pattern instanceof Variable variable) {
            return context.fits(term, variable.sort())
                    && bindings.computeIfAbsent(variable, key -> term).equals(term);
        }
        return Terms.sameSymbol(pattern, term)
                ? IntStream.range(0, term.arguments().size())
                        .allMatch(i -> matches(
                                pattern.arguments().get(i), term.arguments().get(i), bindings))
                : pattern.equals(term);
    }

    /** Every atom is evaluated, so the order in which a guard is tested makes no difference. */
    private boolean holds(Formula formula, Map<Variable, Term> bindings, int depth) {
        if (formula instanceof Formula.Truth truth) {
            return truth.value();
        } else if (formula instanceof Formula.Equation equation) {
            return result(equation.left(), bindings, depth).equals(result(equation.right(), bindings, depth));
        }
        List<Boolean> parts = Formulas.operands(formula).stream()
                .map(operand -> holds(operand, bindings, depth))
                .toList();
        if (formula instanceof Formula.And) {
            return !parts.contains(false);
        } else if (formula instanceof Formula.Or) {
            return parts.contains(true);
        } else if (formula instanceof Formula.Implies) {
            return !parts.get(0) || parts.get(1);
        } else if (formula instanceof Formula.Iff) {
            return parts.get(0).equals(parts.get(1));
        }
        require(formula instanceof Formula.Not, "evaluation meets a quantifier");
        return !parts.get(0);
    }
}
