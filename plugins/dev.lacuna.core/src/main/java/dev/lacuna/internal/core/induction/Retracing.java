package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.proof.Branch;
import dev.lacuna.internal.core.proof.Fit;
import dev.lacuna.internal.core.proof.Refuter;
import dev.lacuna.internal.core.proof.Results;
import dev.lacuna.internal.core.proof.Tactic;
import dev.lacuna.internal.core.rewrite.Axioms;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Unification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Follows a {@link Derivation} in the kernel's steps. Each conjecture becomes a formula that is cut in: where it is false the
 * derivation goes on, and where it is true the instances that the search used lead the {@link Refuter} to a contradiction.
 */
final class Retracing {
    private static final long STEPS_PER_GOAL = 400_000;
    private static final int MAX_SPLITS = 8;

    private final Theory theory;
    private final Consumer<Derivation> lemmas;
    private final Attempt attempt;
    private final Refuter refuter;

    /** A hypothesis, with what the conjectures' variables stood for when it was made, and what its own variables have become. */
    private record Frame(Conjecture claim, Map<Variable, Term> then, Map<Variable, Term> now) {}

    /** A goal of the kernel, what the conjectures' variables stand for in it, and its hypotheses. */
    private record State(Goal goal, Map<Variable, Term> names, List<Frame> frames) {

        State after(Step step, Goal next) {
            Map<Variable, Term> bindings = Branch.bindings(step, goal, next);
            return new State(
                    next,
                    under(names, bindings),
                    frames.stream()
                            .map(frame -> new Frame(frame.claim, frame.then, under(frame.now, bindings)))
                            .toList());
        }

        Formula formula(Conjecture conjecture) {
            return conjecture.under(names).formula();
        }
    }

    /** Each generalisation is handed over, to be proved as a lemma of its own. */
    Retracing(Attempt attempt, Consumer<Derivation> lemmas) {
        this.theory = attempt.theory();
        this.lemmas = lemmas;
        this.attempt = attempt;
        this.refuter = new Refuter(attempt, true, Tactic.NONE);
    }

    /** The goal denies the derivation's, and its values stand for the free variables of that. */
    Optional<Refutation> refute(Goal goal, Derivation derivation) {
        return derive(
                new State(
                        goal,
                        Terms.zip(
                                List.copyOf(
                                        Formulas.freeVariables(derivation.goal().formula())),
                                goal.terms(Fact.Mode.VALUE)),
                        List.of()),
                derivation);
    }

    private static Map<Variable, Term> under(Map<Variable, Term> terms, Map<Variable, Term> bindings) {
        Map<Variable, Term> images = new LinkedHashMap<>(terms);
        images.replaceAll((variable, term) -> Terms.substitute(term, bindings));
        return images;
    }

    private Optional<Refutation> close(State state) {
        return attempt.within(STEPS_PER_GOAL, () -> refuter.refute(state.goal));
    }

    /** Takes the step and goes on in each of its goals, which are told by their index. If it does not apply, there is an alternative. */
    private Optional<Refutation> take(
            Step step,
            State state,
            BiFunction<Integer, State, Optional<Refutation>> rest,
            Supplier<Optional<Refutation>> otherwise) {
        Optional<List<Goal>> goals =
                attempt.within(STEPS_PER_GOAL, () -> Attempt.unlessRejected(() -> state.goal.after(step)));
        if (goals.isEmpty()) {
            return otherwise.get();
        }
        List<Refutation> branches = new ArrayList<>();
        for (Goal goal : goals.get()) {
            Optional<Refutation> branch = rest.apply(branches.size(), state.after(step, goal));
            if (branch.isEmpty()) {
                return branch;
            }
            branches.add(branch.get());
        }
        return Optional.of(new Refutation(step, branches));
    }

    /** The state's only formula denies the derivation's goal. */
    private Optional<Refutation> derive(State state, Derivation derivation) {
        Derivation.Plan plan = derivation.plan();
        if (plan instanceof Derivation.Cases cases) {
            return induct(state, derivation, cases);
        } else if (plan instanceof Derivation.Substitution known
                && state.names.get(known.variable()) instanceof Variable variable) {
            Term term = Terms.substitute(known.term(), state.names);
            return take(
                    new Step.Cut(new Formula.Equation(variable, term)),
                    state,
                    (index, cut) -> index == 1
                            ? close(cut)
                            : take(
                                    new Step.Substitute(variable, term),
                                    cut,
                                    (only, next) ->
                                            derive(next, derivation.parts().get(0)),
                                    () -> having(derivation.parts(), List.of(), cut)),
                    Optional::empty);
        } else if (plan instanceof Derivation.Generalisation) {
            Conjecture lemma = derivation.parts().get(0).goal();
            lemmas.accept(derivation.parts().get(0));
            int compared = lemma.assumptions().size()
                            == derivation.goal().assumptions().size()
                    ? lemma.terms().size()
                    : 0;
            Map<Variable, Term> terms = Terms.zip(lemma.variables(), lemma.variables());
            Matcher.match(
                            lemma.terms().subList(0, compared),
                            derivation.goal().terms().subList(0, compared),
                            theory.signature().order())
                    .ifPresent(terms::putAll);
            return using(List.of(new Instance.OfLemma(lemma.formula(), terms)), state);
        }
        return having(
                derivation.parts(),
                plan instanceof Derivation.Follows follows ? follows.instances() : List.of(),
                state);
    }

    private Optional<Refutation> having(List<Derivation> parts, List<Instance> instances, State state) {
        if (parts.isEmpty()) {
            return using(instances, state);
        }
        Formula part = state.formula(parts.get(0).goal());
        return take(
                new Step.Cut(part),
                state,
                (index, cut) -> index == 0
                        ? having(parts.subList(1, parts.size()), instances, cut)
                        : take(
                                new Step.Focus(Formulas.not(part)),
                                cut,
                                (only, next) -> derive(next, parts.get(0)),
                                Optional::empty),
                Optional::empty);
    }

    private Optional<Refutation> induct(State state, Derivation derivation, Derivation.Cases cases) {
        for (Frame frame : state.frames) {
            if (!cases.hypotheses().contains(frame.claim)) {
                List<Frame> fewer = new ArrayList<>(state.frames);
                fewer.remove(frame);
                return take(
                        new Step.Forget(state.frames.indexOf(frame)),
                        state,
                        (only, next) -> induct(new State(next.goal, next.names, fewer), derivation, cases),
                        Optional::empty);
            }
        }
        Step step = new Step.Induct(
                state.formula(derivation.goal()),
                List.copyOf(Terms.variables(Terms.substitute(List.copyOf(cases.measured()), state.names))));
        return take(
                step,
                state,
                (index, next) -> {
                    if (index == 1) {
                        return close(next);
                    }
                    List<Variable> own = List.copyOf(Terms.variables(next.goal.terms(Fact.Mode.VALUE)));
                    Frame frame = new Frame(derivation.goal(), next.names, Terms.zip(own, own));
                    return split(
                            new State(
                                    next.goal,
                                    next.names,
                                    Stream.concat(next.frames.stream(), Stream.of(frame))
                                            .toList()),
                            derivation,
                            cases,
                            MAX_SPLITS);
                },
                Optional::empty);
    }

    /** Splits variables until the goal is an instance of one of the cases. */
    private Optional<Refutation> split(State state, Derivation derivation, Derivation.Cases cases, int splitsLeft) {
        SortOrder order = theory.signature().order();
        List<Variable> variables = derivation.goal().variables();
        List<Term> actual = Terms.substitute(variables, state.names);
        List<Variable> open = new ArrayList<>();
        for (int i = 0; i < cases.cases().size(); i++) {
            List<Term> patterns = Terms.substitute(variables, cases.cases().get(i));
            Optional<Map<Variable, Term>> match = Matcher.match(patterns, actual, order);
            if (match.isPresent()) {
                Map<Variable, Term> names = new HashMap<>(state.names);
                names.putAll(match.get());
                return derive(
                        new State(state.goal, names, state.frames),
                        derivation.parts().get(i));
            } else if (IntStream.range(0, actual.size())
                    .noneMatch(j -> Unification.clash(patterns.get(j), actual.get(j), order))) {
                addInspected(patterns, actual, open);
            }
        }
        return open.isEmpty() || splitsLeft == 0
                ? close(state)
                : Fit.split(new Branch(state.goal), open.get(0))
                        .flatMap(move -> take(
                                move.step(),
                                state,
                                (index, next) -> split(
                                        next, derivation, cases, next.names.equals(state.names) ? 0 : splitsLeft - 1),
                                Optional::empty));
    }

    private void addInspected(List<Term> patterns, List<Term> terms, List<Variable> found) {
        for (int i = 0; i < patterns.size(); i++) {
            Term pattern = patterns.get(i);
            if (terms.get(i) instanceof Variable variable
                    && !(pattern instanceof Variable
                            && theory.signature().order().isBelow(variable.sort(), pattern.sort()))) {
                found.add(variable);
            } else if (Terms.sameSymbol(pattern, terms.get(i))) {
                addInspected(pattern.arguments(), terms.get(i).arguments(), found);
            }
        }
    }

    /** An instance that the kernel does not accept is left out, since the search may not have needed it. */
    private Optional<Refutation> using(List<Instance> instances, State state) {
        if (instances.isEmpty()) {
            return close(state);
        }
        Function<State, Optional<Refutation>> rest = next -> using(instances.subList(1, instances.size()), next);
        Instance instance = instances.get(0);
        if (instance instanceof Instance.OfRule rule) {
            return rewrite(rule, state, rest);
        } else if (instance instanceof Instance.OfAxioms axioms) {
            Term term = Terms.substitute(axioms.term(), state.names);
            return equate(
                    term,
                    Terms.substitute(theory.system().axioms().canonical(axioms.term()), state.names),
                    state,
                    rest);
        } else if (instance instanceof Instance.OfEvaluation ground) {
            return first(new Step.Compute(ground.term()), state, rest);
        } else if (instance instanceof Instance.OfLemma lemma) {
            return withValues(
                    under(lemma.terms(), state.names),
                    state,
                    rest,
                    (values, next) -> first(new Step.Lemma(lemma.lemma(), values), next, rest));
        }
        Instance.OfHypothesis hypothesis = (Instance.OfHypothesis) instance;
        int index = state.frames.stream().map(Frame::claim).toList().lastIndexOf(hypothesis.claim());
        Frame frame = state.frames.get(index);
        Map<Variable, Term> terms = new HashMap<>(frame.now);
        hypothesis
                .terms()
                .forEach((variable, term) -> Matcher.match(
                                Terms.substitute(variable, frame.then),
                                Terms.substitute(term, state.names),
                                theory.signature().order())
                        .ifPresent(terms::putAll));
        return withValues(
                terms, state, rest, (values, next) -> first(new Step.UseHypothesis(index, values), next, rest));
    }

    /** Goes on in the step's first goal. Any other is one in which the step would not have applied. */
    private Optional<Refutation> first(Step step, State state, Function<State, Optional<Refutation>> rest) {
        return take(step, state, (index, next) -> index == 0 ? rest.apply(next) : close(next), () -> rest.apply(state));
    }

    private Optional<Refutation> equate(
            Term left, Term right, State state, Function<State, Optional<Refutation>> rest) {
        return left.equals(right)
                ? rest.apply(state)
                : first(new Step.Cut(new Formula.Equation(left, right)), state, rest);
    }

    private Optional<Refutation> rewrite(Instance.OfRule use, State state, Function<State, Optional<Refutation>> rest) {
        Rule rule = theory.system().original(use.variant());
        Map<Variable, Term> bindings = under(use.bindings(), state.names);
        Application call = (Application) Terms.substitute(use.call(), state.names);
        if (rule.otherwise()) {
            List<Variable> places = call.arguments().stream()
                    .map(argument -> theory.fresh().next(argument.sort()))
                    .toList();
            return withValues(Terms.zip(places, call.arguments()), state, rest, (values, named) -> {
                Application onValues = call.symbol().apply(Terms.substitute(places, values));
                List<Rule> rules = Stream.concat(Stream.of(rule), new Results(attempt).rules(onValues).stream())
                        .distinct()
                        .toList();
                return first(new Step.Unfold(onValues, rules), named, rest);
            });
        } else if (!rule.left().hasAxioms()) {
            return first(new Step.Rewrite(rule, bindings), state, rest);
        }
        // The variables that the variant lacks are those that it takes for an identity.
        Axioms axioms = theory.system().axioms();
        Term matched = Terms.substitute(use.variant().left(), bindings);
        return axioms.collapses(rule.left()).stream()
                .filter(identities -> Modulo.areEqual(
                        axioms.canonical(Terms.substitute(rule.left(), identities)),
                        use.variant().left()))
                .findFirst()
                .map(identities -> {
                    bindings.putAll(identities);
                    Term result = Terms.substitute(use.variant().right(), bindings);
                    return theory.system().rules().contains(rule)
                            ? equate(
                                    matched,
                                    Terms.substitute(rule.left(), bindings),
                                    state,
                                    next -> first(new Step.Rewrite(rule, bindings), next, rest))
                            : equate(matched, result, state, rest);
                })
                .orElseGet(() -> equate(matched, Terms.substitute(use.variant().right(), bindings), state, rest));
    }

    /** Names the calls in the terms, innermost first, until all are values. */
    private Optional<Refutation> withValues(
            Map<Variable, Term> terms,
            State state,
            Function<State, Optional<Refutation>> otherwise,
            BiFunction<Map<Variable, Term>, State, Optional<Refutation>> rest) {
        Optional<Application> call = Branch.callsIn(List.copyOf(terms.values())).stream()
                .filter(term -> !state.goal.isValue(term))
                .findFirst();
        if (call.isEmpty()) {
            return rest.apply(terms, state);
        }
        return take(
                new Step.Name(call.get()),
                state,
                (only, next) -> {
                    Term result = Formulas.terms(next.goal
                                    .formulas()
                                    .get(next.goal.formulas().size() - 1))
                            .get(1);
                    Map<Variable, Term> named = new HashMap<>(terms);
                    named.replaceAll((variable, term) -> Terms.replace(term, call.get(), result));
                    return withValues(named, next, otherwise, rest);
                },
                () -> otherwise.apply(state));
    }
}
