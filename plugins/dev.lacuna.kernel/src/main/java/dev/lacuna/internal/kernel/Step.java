package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;

/** A step of the calculus of cases. It leaves goals of which one has a solution if its own goal has. */
public sealed interface Step {
    /** The variable starts with one of the symbols, or is of one of the subsorts, or else is something other. */
    record Split(Variable variable, List<Symbol> symbols, List<Sort> subsorts) implements Step {}

    /** The variable stands for a value, and these sorts, among which is its own, have none. */
    record EmptySorts(Variable variable, List<Sort> sorts) implements Step {}

    /** The instance of the pattern is supposed to be a value, and no smallest value is an instance of it. */
    record Descend(Term pattern, Map<Variable, Term> bindings) implements Step {}

    /** The instance of the pattern is a proper part of what is supposed to be its smallest instance. */
    record Smaller(Term pattern, Map<Variable, Term> bindings) implements Step {}

    /** Every normal form of the variable's sort is a value. */
    record IsValue(Variable variable) implements Step {}

    /** The left side matches a part of a normal form, so the guard fails. */
    record Match(Rule rule, Map<Variable, Term> bindings) implements Step {}

    /** The term is supposed to be what it evidently is not: stuck, a value, or without a value. */
    record Absurd(Term term) implements Step {}

    /** The call is a normal form and its operation is covered, so it is a value. */
    record Covers(Application call, Profile operation) implements Step {}

    /** The formula holds, or it does not. */
    record Cut(Formula formula) implements Step {}

    /** Forgets every formula but this one. */
    record Focus(Formula fact) implements Step {}

    /** Takes a fact apart at its connective or existential quantifier. */
    record Break(Formula fact) implements Step {}

    /** Uses a universal fact for these values. */
    record Instantiate(Formula fact, List<Term> values) implements Step {}

    /** Compares the two sides of an equation or disequation by their top symbols. */
    record Decompose(Formula fact) implements Step {}

    /** The two terms are known to be equal, so the second can stand for the first. */
    record Replace(Term term, Term replacement) implements Step {}

    /** The variable is known to equal a normal form, which takes its place. */
    record Substitute(Variable variable, Term term) implements Step {}

    /** A new variable stands for the result of the call. */
    record Name(Application call) implements Step {}

    /** The call is rewritten by one of these rules, or by none. */
    record Unfold(Application call, List<Rule> rules) implements Step {}

    /** Rewrites an instance of the rule's left side, unless the guard fails. */
    record Rewrite(Rule rule, Map<Variable, Term> bindings) implements Step {}

    /** Evaluates a ground term. */
    record Compute(Term term) implements Step {}

    /** Uses a valid formula for these values. */
    record Lemma(Formula formula, Map<Variable, Term> values) implements Step {}

    /** Proves the formula by induction on the sum of the sizes of some of its variables, and then uses it. */
    record Induct(Formula formula, List<Variable> measured) implements Step {}

    /** Forgets the induction hypothesis with this index. */
    record Forget(int index) implements Step {}

    /** Uses the induction hypothesis with this index, the oldest first, for these values. */
    record UseHypothesis(int index, Map<Variable, Term> values) implements Step {}

    /** A call that the evaluation makes is an instance of an expectation, and meets it. */
    record Recurse(Proof.Expectation expectation, Map<Variable, Term> bindings) implements Step {}

    /** Arithmetic gave a result in this fact, so the variables that it computes with are numbers. */
    record AreNumbers(Formula fact) implements Step {}

    /** Of two different numbers, one is the smaller. */
    record Order(Formula fact) implements Step {}

    /** Adds sums of multiples to the goal's {@linkplain Goal#inequalities inequalities}. The last is false. */
    record Farkas(List<List<Multiple>> sums) implements Step {}

    /** The inequality with this index, times a positive factor. */
    record Multiple(int index, Rational factor) {}

    /** A procedure finds that the goal has no solution. */
    record Trust(Procedure procedure) implements Step {}
}
