package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Looks for a proof at growing depths. Where that gets stuck, it proves some {@link Guesses} and tries again with them. */
final class ProofSearch {
    private static final int MAX_DEPTH = 4;
    private static final int LEMMA_DEPTH = 2;
    private static final int LEMMA_NESTING = 2;
    private static final int MAX_GUESSES = 30;
    private static final long STEPS_PER_TRY = 150_000;
    private static final long STEPS_PER_LEMMA = 40_000;

    private final Theory theory;
    private final Calls calls;
    private final Totality totality;
    private final Tester tester;
    private final List<Variable> declared;
    private final Budget budget;
    private final List<Formula.Equation> lemmas;
    private final List<Derivation> guessed = new ArrayList<>();
    private final Map<Conjecture, Integer> lemmasWhenTried = new HashMap<>();
    private Optional<Conjecture> firstStuck = Optional.empty();

    /** A proof, or the goals on which the search failed. */
    private record Try(Optional<Derivation> proof, List<Conjecture> stuck) {}

    ProofSearch(Theory theory, Calls calls, List<Formula.Equation> theorems, List<Variable> declared, Budget budget) {
        this.theory = theory;
        this.calls = calls;
        this.totality = new Totality(theory, calls);
        this.tester = new Tester(theory, budget);
        this.lemmas = new ArrayList<>(theorems);
        this.declared = declared;
        this.budget = budget;
    }

    /** The goal on which the search first failed, with only the user's own lemmas. */
    Optional<Conjecture> stuck() {
        return firstStuck;
    }

    /** The lemmas that were guessed and proved, each before those that use it. */
    List<Derivation> guessed() {
        return guessed;
    }

    /**
     * The theorem's derivation, if one is found.
     *
     * @param inconsistencies is told terms for the theorem's variables that may refute it
     */
    Optional<Derivation> prove(Conjecture theorem, Consumer<List<Term>> inconsistencies) {
        Try first = attempt(theorem, inconsistencies, LEMMA_DEPTH, STEPS_PER_TRY);
        firstStuck = first.stuck().stream().min(Comparator.comparing(theorem::equals));
        Guesses guesses = new Guesses(theory, tester, theorem, declared, budget);
        return first.proof()
                .or(() -> attempt(theorem, inconsistencies, MAX_DEPTH, STEPS_PER_LEMMA)
                        .proof())
                .or(() -> withGuesses(theorem, first.stuck(), guesses, LEMMA_NESTING))
                .or(() -> attempt(theorem, inconsistencies, MAX_DEPTH, 2 * STEPS_PER_TRY)
                        .proof());
    }

    private Try attempt(Conjecture goal, Consumer<List<Term>> inconsistencies, int maxDepth, long steps) {
        Budget part = budget.limitedTo(steps);
        Completion completion = new Completion(theory, calls, tester, lemmas, declared, inconsistencies, part);
        Optional<Derivation> proof = Optional.empty();
        try {
            for (int depth = 1; depth <= maxDepth && proof.isEmpty(); depth++) {
                proof = completion.prove(
                        goal,
                        new Setting(
                                List.of(),
                                goal.variables().stream().map(Term.class::cast).toList(),
                                depth));
            }
        } catch (GaveUp gaveUp) {
            budget.requireLeft();
            if (!part.isExhausted()) {
                throw gaveUp;
            }
        }
        return new Try(proof, completion.stuck());
    }

    /** Tries the goal again after each new lemma, and goes on with the calls on which that try got stuck. */
    private Optional<Derivation> withGuesses(Conjecture goal, List<Conjecture> stuck, Guesses guesses, int nesting) {
        Set<Application> seen = new HashSet<>();
        Deque<Application> sides = new ArrayDeque<>(guesses.leftSides(stuck));
        while (!sides.isEmpty() && nesting > 0 && seen.size() < MAX_GUESSES) {
            int before = lemmas.size();
            Application left = sides.remove();
            if (seen.add(left)) {
                budget.search(
                                STEPS_PER_LEMMA,
                                part -> guesses.lemma(
                                        left, new Simplifier(theory, totality, Lemmas.of(lemmas, theory), part)))
                        .filter(lemma -> Stream.of(goal, goal.mirrored())
                                .map(Conjecture::anonymous)
                                .noneMatch(lemma.anonymous()::equals))
                        .ifPresent(lemma -> addLemma(lemma, guesses, nesting - 1));
            }
            if (lemmas.size() > before) {
                Try again = attempt(goal, terms -> {}, LEMMA_DEPTH, STEPS_PER_LEMMA);
                if (again.proof().isPresent()) {
                    return again.proof();
                }
                sides.addAll(guesses.leftSides(again.stuck()));
            }
        }
        return Optional.empty();
    }

    private void addLemma(Conjecture lemma, Guesses guesses, int nesting) {
        if (Objects.equals(lemmasWhenTried.put(lemma, lemmas.size()), lemmas.size())) {
            return;
        }
        Try first = attempt(lemma, terms -> {}, LEMMA_DEPTH, STEPS_PER_LEMMA);
        first.proof()
                .or(() -> withGuesses(lemma, first.stuck(), guesses, nesting))
                .ifPresent(proof -> {
                    lemmas.add(lemma.equation());
                    guessed.add(proof);
                });
    }
}
