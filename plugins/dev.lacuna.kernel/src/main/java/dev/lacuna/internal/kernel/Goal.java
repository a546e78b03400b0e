package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Facts that are to be shown to have no solution. Every variable is one that the kernel made, and stands in a fact that says it
 * is a normal form. The kernel fills in a goal before it hands it out, and never changes it afterwards.
 */
public final class Goal {
    private final Context context;
    private final List<Fact> facts;
    private int variables;

    Goal(Context context) {
        this(context, new ArrayList<>(), 0);
    }

    private Goal(Context context, List<Fact> facts, int variables) {
        this.context = context;
        this.facts = facts;
        this.variables = variables;
    }

    /** The goals that the step leaves. */
    public List<Goal> after(Step step) {
        context.tick();
        return Cases.apply(step, this);
    }

    public List<Fact> facts() {
        return Collections.unmodifiableList(facts);
    }

    public <F extends Fact> List<F> facts(Class<F> kind) {
        List<F> found = new ArrayList<>();
        for (Fact fact : facts) {
            if (kind.isInstance(fact)) {
                found.add(kind.cast(fact));
            }
        }
        return found;
    }

    public List<Formula> formulas() {
        List<Formula> found = new ArrayList<>();
        facts(Fact.Holds.class).forEach(holds -> found.add(holds.formula()));
        return found;
    }

    public List<Term> terms(Mode mode) {
        List<Term> found = new ArrayList<>();
        for (Fact fact : facts) {
            if (fact instanceof Fact.Is is && is.mode() == mode) {
                found.add(is.term());
            }
        }
        return found;
    }

    /** The terms that facts say are values, or with {@code normal} are at least normal forms. So are all their subterms. */
    public List<Term> supposed(boolean normal) {
        List<Term> found = new ArrayList<>();
        for (Fact.Is fact : facts(Fact.Is.class)) {
            Mode mode = fact.mode();
            if (mode == Mode.VALUE || (normal && (mode == Mode.NORMAL || mode == Mode.STUCK))) {
                found.add(fact.term());
            } else if (mode == Mode.STUCK) {
                found.addAll(fact.term().arguments());
            }
        }
        return found;
    }

    /** Whether the term, as it stands, is a value in every solution. */
    public boolean isValue(Term term) {
        return isBuiltFrom(term, supposed(false)) && term.isConstructorTerm();
    }

    /** Whether the term, as it stands, is a normal form in every solution. */
    public boolean isNormal(Term term) {
        return isBuiltFrom(term, supposed(true));
    }

    private boolean isBuiltFrom(Term term, List<Term> wholes) {
        if (term instanceof Numeral || term instanceof OpaqueValue) {
            return true;
        } else if (term instanceof Application call && system().isRigid(call.symbol())) {
            return call.arguments().stream().allMatch(argument -> isBuiltFrom(argument, wholes));
        }
        return wholes.stream().anyMatch(whole -> Terms.contains(whole, term));
    }

    /** Whether the term evaluates to a number of its sort in every solution, by arithmetic alone. */
    public boolean isNumber(Term term) {
        return Numbers.isExpression(term, this::isValue, system());
    }

    /** Whether the term's evaluation is known to end. Only such terms stand in formulas. */
    public boolean isEvaluable(Term term) {
        context.tick();
        return isNormal(term)
                || (term instanceof Application call
                        && call.arguments().stream().allMatch(this::isEvaluable)
                        && isEvaluable(call.symbol()));
    }

    /** Where a nest can be regrouped, its result may hang on the grouping. That it has some value does not. */
    private boolean isEvaluable(Symbol symbol) {
        return system().hasNoRules(symbol)
                || (context.knows(new Claim.Evaluates(symbol))
                        && (!symbol.isAssociative()
                                || !terms(Mode.EVALUATED).isEmpty()
                                || context.knows(new Claim.Confluent())));
    }

    /** Whether all terms of the formula are evaluable. */
    public boolean isEvaluable(Formula formula) {
        List<Variable> bound = Formulas.bound(formula);
        Goal inside = bound.isEmpty() ? this : copy().supposing(Mode.VALUE, bound);
        return formula instanceof Formula.Equation equation
                ? isEvaluable(equation.left()) && isEvaluable(equation.right())
                : !(formula instanceof Formula.Matches)
                        && Formulas.operands(formula).stream().allMatch(inside::isEvaluable);
    }

    /** What the facts say of numbers. */
    public List<Inequality> inequalities() {
        return new Linearisation(this).inequalities();
    }

    public RuleSystem system() {
        return context.system();
    }

    Context context() {
        return context;
    }

    Goal copy() {
        return new Goal(context, new ArrayList<>(facts), variables);
    }

    /** A copy with the images of the facts that pass the test, and the others as they are. */
    Goal mapped(Predicate<Fact> changed, UnaryOperator<Term> image) {
        Goal copy = copy();
        copy.facts.replaceAll(fact -> changed.test(fact) ? fact.map(image) : fact);
        return copy;
    }

    Goal substituted(Variable variable, Term term) {
        Map<Variable, Term> binding = Map.of(variable, term);
        return mapped(any -> true, whole -> Terms.substitute(whole, binding));
    }

    /** A copy without the facts that pass the test. */
    Goal without(Predicate<Fact> dropped) {
        Goal copy = copy();
        copy.facts.removeIf(dropped);
        return copy;
    }

    /** A copy without this fact, which must be there. */
    Goal using(Formula fact) {
        requireFact(fact);
        return without(new Fact.Holds(fact)::equals);
    }

    void requireFact(Formula fact) {
        require(facts.contains(new Fact.Holds(fact)), "this is not known in the case at hand", fact);
    }

    Variable fresh(Sort sort) {
        return Variable.made(variables++, sort);
    }

    Map<Variable, Term> fresh(Collection<Variable> replaced) {
        Map<Variable, Term> names = new LinkedHashMap<>();
        replaced.forEach(variable -> names.put(variable, fresh(variable.sort())));
        return names;
    }

    Application generalCall(Profile profile) {
        require(context.signature().has(profile), "the spec has no such profile of", profile.name());
        return context.signature()
                .symbol(profile)
                .apply(profile.arguments().stream().map(this::fresh).toList());
    }

    Goal adding(Fact fact) {
        facts.add(fact);
        return this;
    }

    Goal supposing(Mode mode, Term term) {
        return adding(new Fact.Is(mode, term));
    }

    Goal supposing(Mode mode, Collection<? extends Term> terms) {
        terms.forEach(term -> supposing(mode, term));
        return this;
    }

    /** Adds a formula over the goal's own variables that is known to be evaluable. */
    Goal holding(Formula formula) {
        return formula.equals(Formula.TRUE) ? this : adding(new Fact.Holds(formula));
    }

    /** Adds an instance of any formula. */
    Goal assuming(Formula formula, Map<Variable, Term> bindings) {
        Formula instance = instance(formula, bindings);
        require(isEvaluable(instance), "it is not known that evaluation ends in", instance);
        return holding(instance);
    }

    /** The quantifiers get new variables, so that they capture none, now or later. */
    Formula instance(Formula formula, Map<Variable, Term> bindings) {
        List<Variable> bound = Formulas.bound(formula);
        if (formula instanceof Formula.Equation) {
            return Formulas.substitute(formula, bindings);
        } else if (bound.isEmpty()) {
            return Formulas.mapOperands(formula, operand -> instance(operand, bindings));
        }
        Map<Variable, Term> inner = new HashMap<>(bindings);
        List<Variable> renamed =
                bound.stream().map(variable -> fresh(variable.sort())).toList();
        inner.putAll(Terms.zip(bound, renamed));
        Formula body = instance(Formulas.operands(formula).get(0), inner);
        return formula instanceof Formula.Exists
                ? new Formula.Exists(renamed, body)
                : new Formula.ForAll(renamed, body);
    }

    /** Requires that each variable is bound to a term of its sort that passes the test. */
    void requireBound(Collection<Variable> needed, Map<Variable, Term> bindings, Predicate<Term> test) {
        for (Variable variable : needed) {
            Term term = bindings.get(variable);
            require(
                    term != null && context.fits(term, variable.sort()) && test.test(term),
                    "no fitting term is given for",
                    variable);
        }
    }
}
