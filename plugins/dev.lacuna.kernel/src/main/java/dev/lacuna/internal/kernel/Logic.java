package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formula.Equation;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The steps on connectives, quantifiers and equality. */
final class Logic {
    private Logic() {}

    static List<Goal> cut(Formula formula, Goal goal) {
        return List.of(goal.copy().assuming(formula, Map.of()), goal.copy().assuming(Formulas.not(formula), Map.of()));
    }

    static List<Goal> breakUp(Formula fact, Goal goal) {
        Goal rest = goal.using(fact);
        boolean positive = !(fact instanceof Formula.Not);
        Formula inside = fact instanceof Formula.Not not ? not.operand() : fact;
        UnaryOperator<Formula> signed = part -> positive ? part : Formulas.not(part);
        if (inside instanceof Formula.Truth truth) {
            return truth.value() == positive ? List.of(rest) : List.of();
        } else if (inside instanceof Formula.Not twice) {
            return List.of(rest.holding(twice.operand()));
        } else if (inside instanceof Formula.Iff iff) {
            return List.of(
                    rest.copy().holding(iff.left()).holding(signed.apply(iff.right())),
                    rest.copy().holding(Formulas.not(iff.left())).holding(Formulas.not(signed.apply(iff.right()))));
        } else if (positive ? inside instanceof Formula.Exists : inside instanceof Formula.ForAll) {
            Map<Variable, Term> witnesses = rest.fresh(Formulas.bound(inside));
            Formula body = rest.instance(Formulas.operands(inside).get(0), witnesses);
            return List.of(rest.supposing(Mode.VALUE, witnesses.values()).holding(signed.apply(body)));
        }
        require(
                inside instanceof Formula.And || inside instanceof Formula.Or || inside instanceof Formula.Implies,
                "this has no parts",
                fact);
        List<Formula> parts = inside instanceof Formula.Implies implies
                ? List.of(Formulas.not(implies.premise()), implies.conclusion())
                : Formulas.operands(inside);
        if ((inside instanceof Formula.And) == positive) {
            parts.forEach(part -> rest.holding(signed.apply(part)));
            return List.of(rest);
        }
        return parts.stream()
                .map(part -> rest.copy().holding(signed.apply(part)))
                .toList();
    }

    static List<Goal> instantiate(Step.Instantiate step, Goal goal) {
        goal.requireFact(step.fact());
        boolean positive = step.fact() instanceof Formula.ForAll;
        Formula quantified = positive ? step.fact() : Formulas.not(step.fact());
        require(positive || quantified instanceof Formula.Exists, "this is not universal", step.fact());
        List<Variable> bound = Formulas.bound(quantified);
        require(bound.size() == step.values().size(), "the values do not fit the variables of", step.fact());
        Map<Variable, Term> values = Terms.zip(bound, step.values());
        goal.requireBound(bound, values, goal::isValue);
        Goal next = goal.copy();
        Formula body = next.instance(Formulas.operands(quantified).get(0), values);
        return List.of(next.holding(positive ? body : Formulas.not(body)));
    }

    static List<Goal> decompose(Formula fact, Goal goal) {
        Goal rest = goal.using(fact);
        if (Formulas.not(fact) instanceof Equation denied) {
            if (goal.system().canonical(denied.left()).equals(goal.system().canonical(denied.right()))) {
                return List.of();
            }
            require(Terms.sameSymbol(denied.left(), denied.right()), "the sides start differently in", fact);
            return betweenArguments(denied).stream()
                    .map(part -> rest.copy().holding(Formulas.not(part)))
                    .toList();
        }
        require(fact instanceof Equation, "this is no equation", fact);
        Equation equation = (Equation) fact;
        if (excludes(equation.left(), equation.right(), goal) || excludes(equation.right(), equation.left(), goal)) {
            return List.of();
        }
        require(
                keepsItsTop(equation.left(), goal) && keepsItsTop(equation.right(), goal),
                "a side may still be rewritten in",
                fact);
        if (!Terms.sameSymbol(equation.left(), equation.right())) {
            return equation.left().equals(equation.right()) ? List.of(rest) : List.of();
        }
        require(!((Application) equation.left()).symbol().hasAxioms(), "the arguments may be rearranged in", fact);
        betweenArguments(equation).forEach(rest::holding);
        return List.of(rest);
    }

    private static List<Formula> betweenArguments(Equation equation) {
        return IntStream.range(0, equation.left().arguments().size())
                .<Formula>mapToObj(i -> new Equation(
                        equation.left().arguments().get(i),
                        equation.right().arguments().get(i)))
                .toList();
    }

    /** Whether the result of the term is known to start as the term does. */
    static boolean keepsItsTop(Term term, Goal goal) {
        return term instanceof Application call
                ? goal.system().isRigid(call.symbol()) || (!call.symbol().hasIdentity() && goal.isNormal(call))
                : !(term instanceof Variable);
    }

    /** A variable equals no term that has it as a proper part, or whose top gives no term of its sort. */
    private static boolean excludes(Term side, Term other, Goal goal) {
        return side instanceof Variable variable
                && keepsItsTop(other, goal)
                && (surrounds(other, variable, goal)
                        || !Unification.mayHaveSort(
                                other,
                                variable.sort(),
                                goal.system().signature().order()));
    }

    private static boolean surrounds(Term term, Variable variable, Goal goal) {
        return keepsItsTop(term, goal)
                && term.arguments().stream()
                        .anyMatch(argument -> argument.equals(variable) || surrounds(argument, variable, goal));
    }

    static List<Goal> replace(Step.Replace step, Goal goal) {
        Formula fact = equation(step.term(), step.replacement(), goal);
        // Only a term's own result is known to come after it.
        boolean isResult = goal.isNormal(step.replacement());
        return List.of(goal.using(fact)
                .mapped(
                        other -> other instanceof Fact.Holds || (isResult && Evaluation.isUnderway(other)),
                        whole -> Terms.replace(whole, step.term(), step.replacement()))
                .holding(fact));
    }

    /** A term with an identity symbol may be smaller than it looks, which would spoil the measures of induction. */
    static List<Goal> substitute(Step.Substitute step, Goal goal) {
        Term term = step.term();
        Formula fact = equation(step.variable(), term, goal);
        require(
                goal.isNormal(term) && goal.context().fits(term, step.variable().sort()),
                "this is no normal form of the variable's sort",
                term);
        require(
                !Terms.has(
                        term,
                        part -> part.equals(step.variable())
                                || (part instanceof Application call
                                        && call.symbol().hasIdentity())),
                "this has the variable or an identity in it",
                term);
        return List.of(goal.using(fact).substituted(step.variable(), term));
    }

    private static Formula equation(Term first, Term second, Goal goal) {
        Equation equation = new Equation(first, second);
        return goal.formulas().contains(equation) ? equation : equation.mirrored();
    }
}
