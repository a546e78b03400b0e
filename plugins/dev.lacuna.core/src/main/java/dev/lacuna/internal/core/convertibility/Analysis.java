package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.coverage.CoverageCheck;
import dev.lacuna.internal.core.coverage.StuckCalls;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.termination.Termination;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.SortDecrease;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The verdicts on one spec, each computed once. They lean on each other: coverage needs the calls in guards to be
 * convertible, and convertibility needs coverage and termination. Only results that the budget did not cut short are kept.
 *
 * <p>A guard may call its own operation, as in {@code even(s(x)) -> true if even(x) = false}. Termination is proved
 * first, so by induction the inner call may be assumed convertible. Whatever is found under that assumption stays
 * provisional until the assumption is borne out; if it is not, all of it is computed again without.
 */
public final class Analysis implements Confluence.Facts {
    private static final long STEPS_FOR_A_STUCK_CALL = 400_000;

    private static final Memory.Topic<Coverage> DECISION = new Memory.Topic<>();
    private static final Memory.Topic<Coverage> LISTING = new Memory.Topic<>();
    private static final Memory.Topic<Verdict<StuckCall>> CONVERTIBILITY = new Memory.Topic<>();

    private final Theory theory;
    private final Predicate<Profile> coveredAlready;
    private final Termination termination;
    private final Map<Profile, Coverage> coverage = new HashMap<>();
    /** For each operation, why it is not known to be convertible; nothing if it is. */
    private final Map<Profile, Optional<String>> obstacles = new HashMap<>();

    private final Map<Symbol, Optional<String>> runnable = new HashMap<>();
    private final Set<Symbol> safe = new HashSet<>();
    private final Set<Profile> inProgress = new HashSet<>();
    private final Set<Profile> assumed = new HashSet<>();
    private final Set<Profile> notToAssume = new HashSet<>();
    private final List<Runnable> retractions = new ArrayList<>();
    private Optional<Optional<String>> whyNotConvergent = Optional.empty();
    private Optional<Automaton> normalForms = Optional.empty();

    public Analysis(Theory theory) {
        this(theory, operation -> false);
    }

    /** An analysis that takes it on trust that some operations are covered. */
    public Analysis(Theory theory, Predicate<Profile> coveredAlready) {
        this.theory = theory;
        this.coveredAlready = coveredAlready;
        this.termination = new Termination(theory);
    }

    public Theory theory() {
        return theory;
    }

    public Verdict<Loop> termination(Budget budget) {
        return termination.verdict(budget);
    }

    @Override
    public void requireTermination(Budget budget) {
        termination.require(theory.signature().symbols(), budget);
    }

    /** Gives up unless the rules are shown to terminate and to be confluent, which proofs by induction rest on. */
    public void requireConvergence(Budget budget) {
        if (whyNotConvergent.isEmpty()) {
            whyNotConvergent = Optional.of(budget.reasonToGiveUp(() -> {
                require(termination(budget), "the rules do not terminate");
                require(Confluence.of(theory, this, budget).verdict(), "the rules are not confluent");
            }));
        }
        whyNotConvergent.get().ifPresent(reason -> {
            throw GaveUp.because("a proof needs rules that terminate and are confluent, and " + reason);
        });
    }

    private static void require(Verdict<?> verdict, String refuted) {
        if (!verdict.isProved()) {
            throw GaveUp.because(verdict.whyUnknown().orElse(refuted));
        }
    }

    /** The verdict with the missing cases. */
    public Coverage coverage(Profile operation, Budget budget) {
        Coverage decided = decision(operation, budget);
        return decided.verdict().counterexample().isPresent()
                ? remembered(
                        LISTING,
                        operation,
                        Coverage::verdict,
                        budget,
                        () -> CoverageCheck.of(theory, operation, calls(budget), budget))
                : decided;
    }

    /** The verdict alone. */
    public Coverage decision(Profile operation, Budget budget) {
        return remembered(DECISION, operation, Coverage::verdict, budget, () -> decide(operation, budget));
    }

    private <T> T remembered(
            Memory.Topic<T> topic,
            Profile operation,
            Function<T, Verdict<?>> verdict,
            Budget budget,
            Supplier<T> work) {
        return theory.memory()
                .recallOr(
                        topic,
                        operation,
                        List.of(theory.signature().symbol(operation)),
                        result -> isLasting(verdict.apply(result)),
                        budget,
                        work);
    }

    /** Whether only an edit to the rules that it rests on can change a verdict. A proof that a counter runs down can hang on the gaps of any operation. */
    public boolean isLasting(Verdict<?> verdict) {
        return verdict.whyUnknown().isEmpty() || !theory.system().numbers().arePresent();
    }

    /** In the middle of a proof, the result may be provisional. */
    private Coverage decide(Profile operation, Budget budget) {
        Coverage known = coverage.get(operation);
        if (known == null) {
            Coverage found = coveredAlready.test(operation)
                    ? new Coverage(Verdict.proved(), List.of(), false)
                    : theory.memory()
                            .recall(DECISION, operation)
                            .orElseGet(() -> CoverageCheck.decide(theory, operation, calls(budget), budget));
            if (!budget.isExhausted()) {
                remember(coverage, operation, found);
            }
            return found;
        }
        return known;
    }

    public Verdict<StuckCall> convertibility(Profile operation, Budget budget) {
        return remembered(CONVERTIBILITY, operation, verdict -> verdict, budget, () -> convert(operation, budget));
    }

    private Verdict<StuckCall> convert(Profile operation, Budget budget) {
        Optional<Application> gap = decision(operation, budget).verdict().counterexample();
        if (gap.isPresent()) {
            return Verdict.refuted(new StuckCall(List.of(gap.get()), Optional.of(gap.get())));
        }
        return obstacle(operation, budget)
                .map(reason -> budget.search(
                                STEPS_FOR_A_STUCK_CALL,
                                part -> new StuckCallSearch(theory, part).verdict(theory.generalCall(operation)))
                        .orElse(Verdict.unknown(reason)))
                .orElse(Verdict.proved());
    }

    private Optional<String> obstacle(Profile operation, Budget budget) {
        if (obstacles.containsKey(operation)) {
            return obstacles.get(operation);
        }
        boolean outermost = inProgress.isEmpty();
        inProgress.add(operation);
        boolean borneOut = false;
        try {
            Optional<String> found = budget.reasonToGiveUp(() -> proveConvertible(operation, budget));
            remember(obstacles, operation, found);
            borneOut = !outermost
                    || !notToAssume.addAll(assumed.stream()
                            .filter(hope -> obstacles.getOrDefault(hope, found).isPresent())
                            .toList());
        } finally {
            inProgress.remove(operation);
            // A nested proof that ran out of budget leaves no verdict on what was assumed, so that is retracted too.
            if (outermost || !borneOut) {
                retractions.forEach(borneOut ? retraction -> {} : Runnable::run);
                retractions.clear();
                assumed.removeIf(hope -> !inProgress.contains(hope));
            }
        }
        return obstacle(operation, budget);
    }

    private <T> void remember(Map<Profile, T> results, Profile operation, T result) {
        results.put(operation, result);
        if (!assumed.isEmpty()) {
            retractions.add(() -> results.remove(operation));
        }
    }

    private void proveConvertible(Profile operation, Budget budget) {
        Symbol symbol = theory.signature().symbol(operation);
        Set<Symbol> reachable = theory.callGraph().reachable(List.of(symbol), safe::contains);
        termination.require(reachable, budget);
        Verdict<Application> covered = decide(operation, budget).verdict();
        if (!covered.isProved()) {
            throw GaveUp.because(covered.whyUnknown().orElse("it is not covered"));
        }
        for (Symbol used : reachable) {
            if (!theory.system().rulesFor(used).stream()
                    .allMatch(
                            rule -> SortDecrease.holds(rule, theory.signature().order()))) {
                throw GaveUp.because(
                        "a rule for `" + used.name()
                                + "` can make a term's sort larger, so its callers may become ill-sorted; give its right side a smaller sort");
            }
        }
        Predicate<Symbol> isCovered = used -> Theory.operations(used).stream()
                .allMatch(profile -> decide(profile, budget).verdict().isProved());
        if (reachable.stream().allMatch(used -> whyNotRunnable(used).isEmpty() && isCovered.test(used))) {
            if (assumed.isEmpty()) {
                safe.addAll(reachable);
            }
        } else {
            new CallSafety(theory, isCovered, safe::contains, calls(budget), budget)
                    .require(theory.generalCall(operation));
        }
    }

    /** Why the symbol's own rules cannot all be run or trusted to be well-sorted. */
    private Optional<String> whyNotRunnable(Symbol symbol) {
        return runnable.computeIfAbsent(
                symbol,
                key -> GaveUp.reasonOf(() -> theory.system().rulesFor(key).forEach(rule -> {
                    for (Term term : CallGraph.evaluated(rule)) {
                        Terms.subterms(term).forEach(theory.system()::requireRunnable);
                        Terms.subterms(term).forEach(theory.system().numbers()::requireTotal);
                    }
                })));
    }

    @Override
    public Calls calls(Budget budget) {
        return new Calls() {
            @Override
            public boolean terminates(Symbol symbol) {
                Set<Symbol> reachable = theory.callGraph().reachable(List.of(symbol), safe::contains);
                return reachable.stream().allMatch(used -> whyNotRunnable(used).isEmpty())
                        && budget.reasonToGiveUp(() -> termination.require(reachable, budget))
                                .isEmpty();
            }

            @Override
            public boolean yieldsValue(Application call) {
                List<Profile> applicable = call.symbol()
                        .applicable(call.arguments().stream().map(Term::sort).toList());
                return terminates(call.symbol())
                        && !Numbers.isBuiltIn(call)
                        && applicable.stream().anyMatch(profile -> isConvertible(profile, call, budget));
            }

            @Override
            public boolean isProvisional() {
                return !assumed.isEmpty();
            }
        };
    }

    private boolean isConvertible(Profile operation, Application call, Budget budget) {
        if (!inProgress.contains(operation)) {
            return obstacle(operation, budget).isEmpty();
        }
        // A variable of an empty sort would make every formula about the call's result false.
        boolean assumable = !notToAssume.contains(operation) && theory.hasValue(call.sort(), budget);
        if (assumable) {
            assumed.add(operation);
        }
        return assumable;
    }

    @Override
    public Automaton normalForms(Budget budget) {
        if (normalForms.isEmpty()) {

            Alphabet alphabet = StuckCalls.alphabet(
                    theory, operation -> decide(operation, budget).verdict().isProved());
            budget.requireLeft();
            normalForms = Optional.of(alphabet.isOfValues() ? theory.values() : new Automaton(alphabet));
        }
        return normalForms.get();
    }
}
