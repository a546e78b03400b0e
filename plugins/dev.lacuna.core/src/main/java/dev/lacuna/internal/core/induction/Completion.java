package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proof by consistency (Comon 1988, chapter 5; Bachmair, 1988). An equation is a theorem just if adding it to the rules makes no
 * two values equal. So the rules are superposed on it, the critical pairs are simplified by the rules, the lemmas and the equation
 * itself, and each pair that is left is treated in the same way. A pair with no reducible call left is the test: disunification shows
 * that it holds, or finds two values that it makes equal.
 *
 * <p>For {@code x + 0 = x} the rules of {@code +} give the pairs {@code 0 + 0 = 0} and {@code s(y) + 0 = s(y)}. The first rewrites to
 * {@code 0 = 0}, and the second to {@code s(y + 0) = s(y)}, which the equation closes.
 *
 * <p>Plain completion stops at an equation that has no direction, and diverges on most others. Hence three refinements:
 *
 * <ul>
 *   <li>Instances are compared by the values of their variables, so a {@link Hypothesis} is used in either direction. That proves
 *       {@code x + y = y + x}.
 *   <li>A pair is {@linkplain Generalisations generalised} if small values do not refute that. From {@code reverse(reverse(xs)) = xs}
 *       comes {@code reverse(ys ++ x :: nil) = x :: reverse(ys)}.
 *   <li>A guard that is neither true nor false splits the pair in two, as inserting into a sorted list needs.
 * </ul>
 */
final class Completion {
    private static final int MAX_ASSUMPTIONS = 5;
    private static final int MAX_SUPERPOSITIONS = 3;
    private static final int MAX_STUCK = 6;

    private static final long MAX_SIZE = 300;
    private static final long STEPS_WITH_LEMMAS = 8_000;
    private static final long STEPS_TO_DISUNIFY = 12_000;

    private final Theory theory;
    private final Calls calls;
    private final Totality totality;
    private final Lemmas lemmas;
    private final Tester tester;
    private final List<Variable> declared;
    private final Consumer<List<Term>> inconsistencies;
    private final Budget budget;

    private final Map<Conjecture, Integer> failedAtDepth = new HashMap<>();
    private final Map<Conjecture, Conjecture> stuck = new LinkedHashMap<>();

    /**
     * Prepares the proof of one theorem.
     *
     * @param declared variables whose names the proof may use
     * @param inconsistencies is told terms for the theorem's variables that may refute it
     */
    Completion(
            Theory theory,
            Calls calls,
            Tester tester,
            List<Formula.Equation> theorems,
            List<Variable> declared,
            Consumer<List<Term>> inconsistencies,
            Budget budget) {
        this.theory = theory;
        this.calls = calls;
        this.totality = new Totality(theory, calls);
        this.lemmas = Lemmas.of(theorems, theory);
        this.tester = tester;
        this.declared = declared;
        this.inconsistencies = inconsistencies;
        this.budget = budget;
    }

    /** The first few goals on which the search has failed, and has not succeeded since. */
    List<Conjecture> stuck() {
        return stuck.values().stream().limit(MAX_STUCK).toList();
    }

    Optional<Derivation> prove(Conjecture goal, Setting setting) {
        budget.spend(SolvedForm.size(goal.terms()));
        List<Instance> used = new ArrayList<>();
        // Lemmas can rewrite in a circle, with each other or with the rules.
        Optional<Conjecture> simple = budget.attempt(STEPS_WITH_LEMMAS, part -> simplify(goal, lemmas, used, part))
                .orElseGet(() -> simplify(goal, Lemmas.NONE, used, budget));
        if (simple.isEmpty()) {
            return done(goal, "its assumptions contradict each other", List.of(), used);
        }
        Conjecture next = simple.get();
        if (next.left().equals(next.right())) {
            return done(goal, "both sides rewrite to the same term", List.of(), used);
        } else if (SolvedForm.size(next.terms()) > MAX_SIZE) {
            return Optional.empty();
        }
        return simplified(next, setting)
                .map(proof -> next.equals(goal)
                        ? proof
                        : new Derivation(goal, "rewrite", List.of(), new Derivation.Follows(used), List.of(proof)));
    }

    private Optional<Conjecture> simplify(Conjecture goal, Lemmas allowed, List<Instance> used, Budget part) {
        Simplifier simplifier = simplifier(allowed, part);
        Optional<Conjecture> simple = simplifier.simplify(goal);
        used.addAll(simplifier.instances());
        return simple;
    }

    private Simplifier simplifier(Lemmas used, Budget part) {
        return new Simplifier(theory, totality, used, part);
    }

    private static Optional<Derivation> done(
            Conjecture goal, String action, List<Formula> formulas, List<Instance> used) {
        return Optional.of(new Derivation(goal, action, formulas, new Derivation.Follows(used), List.of()));
    }

    private Optional<Derivation> simplified(Conjecture goal, Setting setting) {
        Optional<Map<Variable, Term>> solved = solvedAssumption(goal);
        if (solved.isPresent()) {
            Variable variable = solved.get().keySet().iterator().next();
            return prove(goal.under(solved.get()), setting.under(solved.get()))
                    .map(proof -> new Derivation(
                            goal,
                            "substitute",
                            List.of(Formulas.assignment(solved.get())),
                            new Derivation.Substitution(variable, Terms.substitute(variable, solved.get())),
                            List.of(proof)));
        }
        Conjecture key = goal.anonymous();
        if (setting.hypotheses().isEmpty() && failedAtDepth.getOrDefault(key, -1) >= setting.depth()) {
            return Optional.empty();
        }
        Simplifier simplifier = simplifier(Lemmas.NONE, budget);
        simplifier.simplify(goal);
        Supplier<Uses> uses = () -> new Uses(theory, totality, simplifier, new ArrayList<>(), budget);
        Optional<Derivation> proof = byInstance(goal, setting, uses)
                .or(() -> byDisunification(goal, setting))
                .or(() -> byArithmetic(goal, setting, uses.get()))
                .or(() -> byArguments(goal, setting, simplifier))
                .or(() -> byHypothesis(goal, setting, uses))
                .or(() -> byTest(goal, setting, simplifier))
                .or(() -> byGeneralising(goal, setting))
                .or(() -> bySuperposition(goal, setting));
        if (proof.isEmpty()) {
            stuck.putIfAbsent(key, goal);
            if (setting.hypotheses().isEmpty()) {
                failedAtDepth.put(key, setting.depth());
            }
        } else {
            stuck.remove(key);
        }
        return proof;
    }

    private Optional<Map<Variable, Term>> solvedAssumption(Conjecture goal) {
        return goal.assumptions().stream()
                .flatMap(assumption -> assumption instanceof Formula.Equation equation
                        ? Stream.of(equation, equation.mirrored())
                        : Stream.empty())
                .filter(way -> way.left() instanceof Variable
                        && theory.isInert(way.right())
                        && !way.right().hasAxioms()
                        && !Terms.contains(way.right(), way.left())
                        && theory.signature()
                                .order()
                                .isBelow(way.right().sort(), way.left().sort()))
                .findFirst()
                .map(way -> Map.of((Variable) way.left(), way.right()));
    }

    private Optional<Derivation> byInstance(Conjecture goal, Setting setting, Supplier<Uses> fresh) {
        for (Hypothesis known : Stream.concat(
                        setting.hypotheses().stream(), lemmas.all().stream().map(Hypothesis::proved))
                .toList()) {
            Uses uses = fresh.get();
            if (uses.subsumes(known, goal)
                    || (known.isProved()
                            && uses.rewritten(known, goal).stream()
                                    .anyMatch(next -> uses.simplifier()
                                            .normalise(next.left())
                                            .equals(uses.simplifier().normalise(next.right()))))) {
                return done(
                        goal,
                        known.isProved() ? "holds by the theorem" : "holds by the hypothesis",
                        List.of(known.claim().formula()),
                        uses.instances());
            }
        }
        return Optional.empty();
    }

    /** The solver decides a goal without calls, and takes a call for any value, which can be enough beside numbers or assumptions without calls. */
    private Optional<Derivation> byDisunification(Conjecture goal, Setting setting) {
        Formula denial = Formulas.not(goal.formula());
        boolean noCalls = goal.terms().stream().allMatch(Term::isConstructorTerm);
        if ((noCalls
                        || goal.assumptions().stream()
                                .anyMatch(assumption ->
                                        Formulas.terms(assumption).stream().allMatch(Term::isConstructorTerm))
                        || goal.terms().stream().anyMatch(term -> Terms.has(term, Numbers::isBuiltIn)))
                && isImpossible(denial)) {
            boolean onNumbers = goal.terms().stream().allMatch(theory.system().numbers()::isExpression);
            return done(goal, onNumbers ? "holds by arithmetic" : "holds by disunification", List.of(), List.of());
        } else if (noCalls && !setting.origin().isEmpty()) {
            budget.search(STEPS_TO_DISUNIFY, part -> theory.satisfy(goal.variables(), denial, calls, part))
                    .ifPresent(values -> inconsistencies.accept(Terms.substitute(setting.origin(), values)));
        }
        return Optional.empty();
    }

    /** A hypothesis such as {@code length(l) >= 0} is of no use as a rewrite rule, but the solver can reason from it. */
    private Optional<Derivation> byArithmetic(Conjecture goal, Setting setting, Uses uses) {
        List<Formula> known = goal.terms().stream().anyMatch(term -> Terms.has(term, Numbers::isBuiltIn))
                ? setting.hypotheses().stream()
                        .flatMap(hypothesis -> uses.about(hypothesis, goal).stream())
                        .map(Conjecture::formula)
                        .toList()
                : List.of();
        return !known.isEmpty()
                        && isImpossible(Formulas.and(List.of(Formulas.and(known), Formulas.not(goal.formula()))))
                ? done(goal, "holds by arithmetic and the hypothesis", known, uses.instances())
                : Optional.empty();
    }

    private boolean isImpossible(Formula formula) {
        return budget.attempt(
                        STEPS_TO_DISUNIFY,
                        part -> theory.isImpossible(
                                List.copyOf(Formulas.freeVariables(formula)),
                                translation -> translation.implied(formula),
                                calls,
                                part))
                .orElse(false);
    }

    private Optional<Derivation> byArguments(Conjecture goal, Setting setting, Simplifier simplifier) {
        if (!Terms.sameSymbol(goal.left(), goal.right())) {
            return Optional.empty();
        }
        List<Conjecture> parts = IntStream.range(0, goal.left().arguments().size())
                .mapToObj(i -> goal.between(
                        goal.left().arguments().get(i), goal.right().arguments().get(i)))
                .filter(part -> !part.left().equals(part.right()))
                .toList();
        if (!simplifier.isRigid(goal.left()) && !parts.stream().allMatch(tester::isPlausible)) {
            return Optional.empty();
        }
        return all(parts, part -> prove(part, setting))
                .map(proofs -> new Derivation(
                        goal, "compare the arguments", List.of(), new Derivation.Follows(List.of()), proofs));
    }

    private Optional<Derivation> byHypothesis(Conjecture goal, Setting setting, Supplier<Uses> fresh) {
        return first(setting.hypotheses(), hypothesis -> {
            Uses uses = fresh.get();
            return first(uses.rewritten(hypothesis, goal), next -> prove(next, setting.without(hypothesis)))
                    .map(proof -> new Derivation(
                            goal,
                            "use the hypothesis",
                            List.of(hypothesis.claim().formula()),
                            new Derivation.Follows(uses.instances()),
                            List.of(proof)));
        });
    }

    private Optional<Derivation> byTest(Conjecture goal, Setting setting, Simplifier simplifier) {
        return simplifier.openTests(goal.terms()).stream()
                .findFirst()
                .filter(test -> goal.assumptions().size() < MAX_ASSUMPTIONS)
                .flatMap(test -> {
                    Formula denial = simplifier
                            .opposite(test.right())
                            .filter(other -> totality.holds(test.left()))
                            .<Formula>map(other -> new Formula.Equation(test.left(), other))
                            .orElse(Formulas.not(test));
                    return all(
                                    List.of(test, denial),
                                    outcome -> prove(
                                            goal.assuming(Stream.concat(Stream.of(outcome), goal.assumptions().stream())
                                                    .toList()),
                                            setting))
                            .map(proofs -> new Derivation(
                                    goal, "split on", List.of(test), new Derivation.Follows(List.of()), proofs));
                });
    }

    private Optional<Derivation> byGeneralising(Conjecture goal, Setting setting) {
        Function<List<Sort>, List<Variable>> newVariables = sorts -> List.copyOf(names(
                        setting.inUse(goal),
                        sorts.stream().map(theory.fresh()::next).toList())
                .values());
        return Generalisations.of(goal, totality, newVariables).stream()
                .filter(tester::isPlausible)
                .findFirst()
                .flatMap(lemma -> prove(lemma, setting.forLemma()))
                .map(proof ->
                        new Derivation(goal, "generalise", List.of(), new Derivation.Generalisation(), List.of(proof)));
    }

    private Optional<Derivation> bySuperposition(Conjecture goal, Setting setting) {
        if (setting.depth() == 0) {
            return Optional.empty();
        }
        return first(
                Superposition.allIn(goal, theory, budget).stream()
                        .limit(MAX_SUPERPOSITIONS)
                        .toList(),
                split -> {
                    Setting inside = setting.inside(goal, split.variables());
                    List<Map<Variable, Term>> cases = split.cases().stream()
                            .map(instance -> named(instance, inside.inUse(goal)))
                            .toList();
                    return all(cases, instance -> prove(goal.under(instance), inside.under(instance)))
                            .map(proofs -> new Derivation(
                                    goal,
                                    "take the cases",
                                    cases.stream().map(Formulas::assignment).toList(),
                                    new Derivation.Cases(
                                            split.variables(),
                                            cases,
                                            setting.hypotheses().stream()
                                                    .map(Hypothesis::claim)
                                                    .toList()),
                                    proofs));
                });
    }

    private Map<Variable, Term> named(Map<Variable, Term> instance, Set<Variable> inUse) {
        Map<Variable, Term> ordered = new LinkedHashMap<>();
        inUse.stream().filter(instance::containsKey).forEach(variable -> ordered.put(variable, instance.get(variable)));
        Set<Variable> added = Terms.variables(List.copyOf(ordered.values()));
        added.removeAll(inUse);
        Map<Variable, Variable> names = names(inUse, List.copyOf(added));
        ordered.replaceAll((variable, term) -> Terms.substitute(term, names));
        return ordered;
    }

    private Map<Variable, Variable> names(Set<Variable> inUse, List<Variable> added) {
        return new VariableNames(theory.signature(), declared, inUse).name(added);
    }

    private static <T> Optional<Derivation> first(List<T> options, Function<T, Optional<Derivation>> attempt) {
        for (T option : options) {
            Optional<Derivation> proof = attempt.apply(option);
            if (proof.isPresent()) {
                return proof;
            }
        }
        return Optional.empty();
    }

    private static <T> Optional<List<Derivation>> all(List<T> parts, Function<T, Optional<Derivation>> attempt) {
        List<Derivation> proofs = new ArrayList<>();
        for (T part : parts) {
            Optional<Derivation> proof = attempt.apply(part);
            if (proof.isEmpty()) {
                return Optional.empty();
            }
            proofs.add(proof.get());
        }
        return Optional.of(proofs);
    }
}
