package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Says in arithmetic alone where a rule applies to a call whose only variables are numbers. A call in a guard is replaced
 * by the right sides of its own rules, case by case. Where that does not end, gets stuck or gives two answers, the truth
 * is left open, so the result is a pair of bounds.
 */
final class GuardBounds {
    private static final int DEEPEST_UNFOLDING = 24;
    private static final long STEPS_FOR_AN_EQUATION = 200_000;
    private static final long STEPS_FOR_AN_UNFOLDING = 400;

    /** A formula holds wherever the first does, and only where the second does. */
    record Bounds(Formula surely, Formula possibly) {
        static final Bounds UNKNOWN = new Bounds(Formula.FALSE, Formula.TRUE);

        static Bounds exactly(Formula formula) {
            return new Bounds(formula, formula);
        }

        Bounds not() {
            return new Bounds(Formulas.not(possibly), Formulas.not(surely));
        }

        static Bounds and(List<Bounds> all) {
            return new Bounds(
                    Formulas.and(all.stream().map(Bounds::surely).toList()),
                    Formulas.and(all.stream().map(Bounds::possibly).toList()));
        }

        static Bounds or(List<Bounds> all) {
            return and(all.stream().map(Bounds::not).toList()).not();
        }
    }

    /** A rule whose left side can be the call: the condition for that and for its guard, and its right side. */
    record Instance(Formula condition, Term right) {}

    private final Theory theory;
    private final Budget budget;
    private final int depth;

    GuardBounds(Theory theory, Budget budget) {
        this(theory, budget, 0);
    }

    private GuardBounds(Theory theory, Budget budget, int depth) {
        this.theory = theory;
        this.budget = budget;
        this.depth = depth;
    }

    /** When a written rule applies to the call, in any order of commutative arguments. */
    Optional<Formula> condition(Rule written, Application call) {
        if (theory.system().axioms().identity(call.symbol()).isPresent()
                || written.left().arguments().stream().anyMatch(Modulo::isLoose)) {
            throw GaveUp.because("the rules match modulo associativity or an identity");
        }
        List<Formula> ways = theory.system().axioms().variants(written).stream()
                .flatMap(variant -> instance(variant, call).stream())
                .map(Instance::condition)
                .toList();
        return ways.isEmpty() ? Optional.empty() : Optional.of(Formulas.or(ways));
    }

    private Optional<Instance> instance(Rule original, Application call) {
        Rule rule = original.renamed(theory.fresh());
        Map<Variable, Term> bindings = new HashMap<>();
        List<Formula> conditions = new ArrayList<>();
        if (!match(rule.left(), call, bindings, conditions)) {
            return Optional.empty();
        }
        conditions.add(Formulas.exists(rule.guardOnlyVariables(), Formulas.substitute(rule.guard(), bindings)));
        return Optional.of(new Instance(Formulas.and(conditions), Terms.substitute(rule.right(), bindings)));
    }

    private boolean match(Term pattern, Term subject, Map<Variable, Term> bindings, List<Formula> conditions) {
        if (pattern instanceof Variable variable) {
            Term earlier = bindings.putIfAbsent(variable, subject);
            if (earlier != null) {
                conditions.add(new Formula.Equation(earlier, subject));
            }
            return theory.signature().order().isBelow(subject.sort(), variable.sort());
        } else if (subject instanceof Variable || Numbers.isBuiltIn(subject)) {
            conditions.add(new Formula.Equation(subject, pattern));
            return pattern.isGround() && pattern.isConstructorTerm();
        }
        return Terms.sameSymbol(pattern, subject)
                ? IntStream.range(0, pattern.arguments().size())
                        .allMatch(i -> match(
                                pattern.arguments().get(i), subject.arguments().get(i), bindings, conditions))
                : pattern.equals(subject);
    }

    Bounds of(Formula formula) {
        budget.step();
        if (formula instanceof Formula.Truth) {
            return Bounds.exactly(formula);
        } else if (Formulas.freeVariables(formula).isEmpty()) {
            return attempt(part -> Bounds.exactly(
                    new Formula.Truth(theory.rewriter(part.budget).holds(formula, Map.of()))));
        } else if (formula instanceof Formula.Equation equation) {
            return attempt(part -> part.equation(equation));
        }
        List<Bounds> parts = Formulas.operands(formula).stream().map(this::of).toList();
        if (formula instanceof Formula.Not) {
            return parts.get(0).not();
        } else if (formula instanceof Formula.And) {
            return Bounds.and(parts);
        } else if (formula instanceof Formula.Or) {
            return Bounds.or(parts);
        } else if (formula instanceof Formula.Implies) {
            return Bounds.or(List.of(parts.get(0).not(), parts.get(1)));
        } else if (formula instanceof Formula.Iff) {
            return Bounds.or(List.of(Bounds.and(parts), Bounds.or(parts).not()));
        }
        List<Variable> bound = Formulas.bound(formula);
        if (!bound.stream().allMatch(theory.system().numbers()::isExpression)) {
            return Bounds.UNKNOWN;
        }
        boolean exists = formula instanceof Formula.Exists;
        Bounds body = exists ? parts.get(0) : parts.get(0).not();
        Bounds some = new Bounds(Formulas.exists(bound, body.surely), Formulas.exists(bound, body.possibly));
        return exists ? some : some.not();
    }

    /** Giving up inside an unfolding ends all of it, since the rest would be as deep. */
    private Bounds attempt(Function<GuardBounds, Bounds> work) {
        return depth > 0
                ? work.apply(this)
                : budget.attempt(STEPS_FOR_AN_EQUATION, part -> work.apply(new GuardBounds(theory, part, 1)))
                        .orElse(Bounds.UNKNOWN);
    }

    private Bounds equation(Formula.Equation equation) {
        List<Term> parts = new ArrayList<>(Terms.subterms(equation.left()));
        parts.addAll(Terms.subterms(equation.right()));
        if (parts.stream()
                .anyMatch(part -> part instanceof Hole
                        || Modulo.isLoose(part)
                        || (part instanceof Variable && !isNumber(part)))) {
            return Bounds.UNKNOWN;
        }
        Collections.reverse(parts);
        for (Term part : parts) {
            if (part instanceof Application call && !Numbers.isBuiltIn(call) && !isValue(call)) {
                return unfolded(equation, call);
            }
        }
        if (equation.left().hasAxioms() || equation.right().hasAxioms()) {
            return Bounds.UNKNOWN;
        }
        Formula plain = equal(equation.left(), equation.right());
        return theory.system().numbers().isArithmetic(plain) ? Bounds.exactly(plain) : Bounds.UNKNOWN;
    }

    private boolean isValue(Application call) {
        theory.system().requireUnderstood(call.symbol());
        return call.symbol().constructs(call.arguments())
                && (theory.system().rulesFor(call.symbol()).isEmpty()
                        || theory.rewriter(budget).isValue(call));
    }

    private Bounds unfolded(Formula.Equation equation, Application call) {
        budget.spend(STEPS_FOR_AN_UNFOLDING);
        if (depth > DEEPEST_UNFOLDING) {
            throw GaveUp.because("the calls in a guard go too deep");
        }
        GuardBounds deeper = new GuardBounds(theory, budget, depth + 1);
        if (call.isGround()) {
            return deeper.of(replaced(equation, call, theory.rewriter(budget).onlyNormalForm(call)));
        }
        List<Bounds> ordinary = new ArrayList<>();
        List<Formula> some = new ArrayList<>();
        List<Formula> allTrue = new ArrayList<>();
        List<Formula> allFalse = new ArrayList<>();
        for (Rule rule : theory.system().rulesFor(call.symbol())) {
            if (Modulo.isLoose(rule.left())) {
                return Bounds.UNKNOWN;
            }
            instance(rule, call).ifPresent(instance -> {
                Bounds applies = deeper.of(instance.condition);
                if (rule.otherwise()) {
                    applies = Bounds.and(List.of(applies, Bounds.or(ordinary).not()));
                } else {
                    ordinary.add(applies);
                }
                Bounds result = Terms.variables(call).containsAll(Terms.variables(instance.right))
                        ? deeper.of(replaced(equation, call, instance.right))
                        : Bounds.UNKNOWN;
                some.add(applies.surely);
                allTrue.add(Formulas.or(List.of(applies.not().surely, result.surely)));
                allFalse.add(Formulas.or(List.of(applies.not().surely, result.not().surely)));
            });
        }
        allTrue.add(Formulas.or(some));
        allFalse.add(Formulas.or(some));
        return new Bounds(Formulas.and(allTrue), Formulas.not(Formulas.and(allFalse)));
    }

    private static Formula replaced(Formula formula, Term old, Term replacement) {
        return Formulas.mapTerms(formula, term -> replaced(term, old, replacement));
    }

    private static Term replaced(Term term, Term old, Term replacement) {
        if (term.equals(old)) {
            return replacement;
        }
        return term instanceof Application node
                ? node.symbol()
                        .apply(node.arguments().stream()
                                .map(argument -> replaced(argument, old, replacement))
                                .toList())
                : term;
    }

    /** The equality of two terms that have no calls but those of arithmetic. */
    private Formula equal(Term left, Term right) {
        if (isNumber(left) || Numbers.isBuiltIn(left) || Numbers.isBuiltIn(right)) {
            if (!left.sort().equals(right.sort())) {
                return Formula.FALSE;
            }
            return isNumber(left) ? new Formula.Equation(left, right) : sameTruth(left, right);
        }
        return Terms.sameSymbol(left, right)
                ? Formulas.and(IntStream.range(0, left.arguments().size())
                        .mapToObj(i ->
                                equal(left.arguments().get(i), right.arguments().get(i)))
                        .toList())
                : new Formula.Truth(left.equals(right));
    }

    /** One of the two is a comparison, and the other a comparison or a constant. */
    private Formula sameTruth(Term left, Term right) {
        if (!Numbers.isBuiltIn(left)) {
            return sameTruth(/* left= */ right, /* right= */ left);
        }
        Arithmetic arithmetic = theory.system().numbers().arithmetic();
        Formula holds = new Formula.Equation(left, arithmetic.truth(true));
        if (Numbers.isBuiltIn(right)) {
            return new Formula.Iff(holds, new Formula.Equation(right, arithmetic.truth(true)));
        } else if (right.equals(arithmetic.truth(false))) {
            return Formulas.not(holds);
        }
        return right.equals(arithmetic.truth(true)) ? holds : Formula.FALSE;
    }

    private boolean isNumber(Term term) {
        return theory.signature().isNumeric(term.sort());
    }
}
