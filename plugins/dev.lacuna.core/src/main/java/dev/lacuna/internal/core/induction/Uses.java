package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which a hypothesis or a theorem applies to a goal. It notes the instances that it finds. */
record Uses(Theory theory, Totality totality, Simplifier simplifier, List<Instance> noted, Budget budget) {
    /** Those, after the ones by which their assumptions were tested. */
    List<Instance> instances() {
        return Stream.concat(simplifier.instances().stream(), noted.stream())
                .distinct()
                .toList();
    }

    private Conjecture note(Hypothesis hypothesis, Map<Variable, Term> terms) {
        noted.add(
                hypothesis.isProved()
                        ? new Instance.OfLemma(hypothesis.claim().formula(), terms)
                        : new Instance.OfHypothesis(hypothesis.claim(), terms));
        return hypothesis.claim().under(terms);
    }

    /** Whether the goal is an instance of it that may be used. */
    boolean subsumes(Hypothesis hypothesis, Conjecture goal) {
        budget.step();
        Conjecture claim = hypothesis.claim();
        return Stream.of(goal, goal.mirrored())
                .anyMatch(way -> Matcher.match(
                                List.of(claim.left(), claim.right()),
                                List.of(way.left(), way.right()),
                                theory.signature().order())
                        .flatMap(match -> usable(hypothesis, match))
                        .isPresent());
    }

    /** The goal with instances of one side of the hypothesis replaced by the other, in one side of the goal. */
    List<Conjecture> rewritten(Hypothesis hypothesis, Conjecture goal) {
        Term left = goal.left();
        Term right = goal.right();
        return Stream.of(
                        goal.between(replaced(left, hypothesis, true), right),
                        goal.between(left, replaced(right, hypothesis, false)),
                        goal.between(left, replaced(right, hypothesis, true)),
                        goal.between(replaced(left, hypothesis, false), right))
                .filter(next -> !next.equals(goal))
                .distinct()
                .toList();
    }

    private Term replaced(Term term, Hypothesis hypothesis, boolean forwards) {
        budget.step();
        Term pattern = forwards ? hypothesis.claim().left() : hypothesis.claim().right();
        return Optional.of(pattern)
                .filter(side ->
                        !(side instanceof Variable) || hypothesis.measured().contains(side))
                .flatMap(side -> Matcher.match(side, term, theory.signature().order()))
                .flatMap(match -> usable(hypothesis, match))
                .map(instance -> forwards ? instance.right() : instance.left())
                .orElseGet(() -> term instanceof Application call
                        ? call.map(argument -> replaced(argument, hypothesis, forwards))
                        : term);
    }

    private Optional<Conjecture> usable(Hypothesis hypothesis, Map<Variable, Term> match) {
        return hypothesis
                .instance(match, theory, totality)
                .filter(terms -> hypothesis.claim().under(terms).assumptions().stream()
                        .allMatch(assumption -> simplifier.test(Formulas.mapTerms(assumption, simplifier::normalise))
                                == Simplifier.Truth.ALWAYS))
                .map(terms -> note(hypothesis, terms));
    }

    /** The instances of the hypothesis that may be used, and in which some call is one of the goal's. */
    List<Conjecture> about(Hypothesis hypothesis, Conjecture goal) {
        return calls(hypothesis.claim())
                .flatMap(pattern -> calls(goal)
                        .flatMap(call ->
                                Matcher.match(pattern, call, theory.signature().order()).stream()))
                .flatMap(match -> hypothesis.instance(match, theory, totality).stream())
                .map(terms -> note(hypothesis, terms))
                .distinct()
                .toList();
    }

    private Stream<Application> calls(Conjecture conjecture) {
        budget.step();
        return conjecture.terms().stream()
                .flatMap(term -> Occurrence.allIn(term).stream())
                .map(Occurrence::subterm)
                .filter(call -> !call.symbol().hasConstructor() && !Numbers.isBuiltIn(call));
    }
}
