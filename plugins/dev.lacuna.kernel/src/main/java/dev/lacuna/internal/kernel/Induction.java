package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The steps that use a lemma or an induction hypothesis. */
final class Induction {
    private Induction() {}

    static List<Goal> lemma(Step.Lemma lemma, Goal goal) {
        goal.context().requireKnown(new Claim.Valid(lemma.formula()));
        goal.requireBound(Formulas.freeVariables(lemma.formula()), lemma.values(), goal::isValue);
        return List.of(goal.copy().assuming(lemma.formula(), lemma.values()));
    }

    /**
     * The first goal supposes a smallest counterexample. It keeps the earlier hypotheses, so the new one holds only where those
     * still do: where their measures have not grown.
     */
    static List<Goal> induct(Step.Induct step, Goal goal) {
        List<List<Term>> measures = new ArrayList<>(List.of(List.copyOf(step.measured())));
        goal.facts(Fact.Hypothesis.class).forEach(earlier -> measures.addAll(earlier.now()));
        Set<Variable> variables = variables(step.formula(), measures);
        require(variables.stream().allMatch(goal::isValue), "induction is over values, unlike some of", variables);
        Goal counterexample = goal.without(fact -> !(fact instanceof Fact.Hypothesis))
                .supposing(Mode.VALUE, variables)
                .adding(new Fact.Hypothesis(step.formula(), measures, measures))
                .assuming(Formulas.not(step.formula()), Map.of());
        return List.of(counterexample, goal.copy().assuming(step.formula(), Map.of()));
    }

    private static Set<Variable> variables(Formula formula, List<List<Term>> measures) {
        Set<Variable> variables = Formulas.freeVariables(formula);
        measures.forEach(tuple -> variables.addAll(Terms.variables(tuple)));
        return variables;
    }

    static Fact.Hypothesis hypothesis(int index, Goal goal) {
        List<Fact.Hypothesis> hypotheses = goal.facts(Fact.Hypothesis.class);
        require(index >= 0 && index < hypotheses.size(), "there is no such hypothesis");
        return hypotheses.get(index);
    }

    static List<Goal> useHypothesis(Step.UseHypothesis step, Goal goal) {
        Fact.Hypothesis hypothesis = hypothesis(step.index(), goal);
        goal.requireBound(variables(hypothesis.formula(), hypothesis.measures()), step.values(), goal::isValue);
        for (int i = 0; i < hypothesis.measures().size(); i++) {
            List<Term> instance = Terms.substitute(hypothesis.measures().get(i), step.values());
            require(
                    isSmaller(instance, hypothesis.now().get(i), i == 0 ? 1 : 0),
                    "the hypothesis is not known for values as large as",
                    instance);
        }
        return List.of(goal.copy().assuming(hypothesis.formula(), step.values()));
    }

    /** No variable occurs more often than before, so the difference in size is at least what the terms show. */
    private static boolean isSmaller(List<Term> after, List<Term> before, int margin) {
        List<Variable> available = new ArrayList<>();
        before.forEach(term -> available.addAll(Terms.occurrences(term)));
        return after.stream().flatMap(term -> Terms.occurrences(term).stream()).allMatch(available::remove)
                && after.stream().mapToLong(Term::size).sum() + margin
                        <= before.stream().mapToLong(Term::size).sum();
    }

    static List<Goal> descend(Step.Descend step, Goal goal) {
        Term pattern = step.pattern();
        goal.requireBound(Terms.variables(pattern), step.bindings(), any -> true);
        require(
                !pattern.hasAxioms() && goal.isValue(Terms.substitute(pattern, step.bindings())),
                "no value is supposed to be of the shape",
                pattern);
        Goal smallest = goal.without(any -> true);
        Term term = Terms.substitute(pattern, smallest.fresh(Terms.variables(pattern)));
        return List.of(smallest.supposing(Mode.VALUE, term).adding(new Fact.Smallest(term, pattern)));
    }

    static List<Goal> smaller(Step.Smaller step, Goal goal) {
        goal.requireBound(Terms.variables(step.pattern()), step.bindings(), any -> true);
        Term part = Terms.substitute(step.pattern(), step.bindings());
        require(
                goal.facts(Fact.Smallest.class).stream()
                        .anyMatch(fact -> fact.pattern().equals(step.pattern())
                                && !fact.term().equals(part)
                                && Terms.contains(fact.term(), part)),
                "this is no proper part of a smallest instance",
                part);
        return List.of();
    }

    static List<Goal> recurse(Step.Recurse step, Goal goal) {
        Proof.Expectation expectation = step.expectation();
        goal.context().requireKnown(new Claim.Meets(expectation));
        goal.requireBound(Terms.variables(expectation.call()), step.bindings(), goal::isValue);
        Term call = Terms.substitute(expectation.call(), step.bindings());
        require(call.arguments().stream().allMatch(goal::isValue), "the arguments may be no values in", call);
        Formula made = Formulas.or(goal.facts(Fact.Made.class).stream()
                .filter(fact -> Terms.contains(fact.term(), call))
                .map(Fact.Made::condition)
                .toList());
        Goal next = goal.copy();
        Formula met = next.instance(Totality.met(expectation), step.bindings());
        next.assuming(made.equals(Formula.TRUE) ? met : new Formula.Implies(made, met), Map.of());
        return expectation.unlessStuck() ? List.of(next, goal.copy().supposing(Mode.NORMAL, call)) : List.of(next);
    }
}
