package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.proof.Branch;
import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.core.proof.Refuter;
import dev.lacuna.internal.core.proof.Results;
import dev.lacuna.internal.core.proof.Tactic;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Proof.Expectation;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.kernel.Totality;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shows that a terminating operation never leads to a stuck call (Comon 1988, section 5.1.1).
 *
 * <p>It follows call patterns. For each rule that can apply to a pattern, the right side is evaluated symbolically, arguments first.
 * A call must not be stuck in the case at hand, so {@code safe(x) -> pred(s(x))} passes where {@code pred(x)} does not. From then on
 * it stands for any value of its {@link ResultShape}, and its own pattern is followed in turn. Patterns are cut at a fixed depth, so
 * there are finitely many.
 *
 * <p>A guard may call its own operation, as in {@code even(s(x)) -> true if even(x) = false}. Such a call is smaller too, so it may
 * be taken to give a value while the rules are shown to be complete.
 */
final class CallSafety implements Tactic {
    private static final int PATTERN_DEPTH = 4;
    private static final int MAX_INLINED = 6;
    private static final long STEPS_PER_PATTERN = 150_000;

    private final Theory theory;
    private final Attempt attempt;
    private final Results results;
    private final Set<Symbol> recursiveInGuards = new HashSet<>();
    private final List<Expectation> expectations = new ArrayList<>();
    private final Map<Term, Expectation> byShape = new HashMap<>();
    private final Set<Term> hopeless;

    /** For each expectation but the first, the index of the one whose proof needs it. */
    private final List<Integer> neededBy = new ArrayList<>(List.of(-1));

    private final List<Refutation> refutations = new ArrayList<>();

    /**
     * Prepares a proof for an operation of the group.
     *
     * @param hopeless the shapes of the patterns on which earlier proofs have failed, to which this one adds its own
     */
    CallSafety(Theory theory, List<Symbol> group, Set<Term> hopeless, Premises premises, Budget budget) {
        this.hopeless = hopeless;
        this.theory = theory;
        this.attempt = new Attempt(
                theory,
                claim -> claim instanceof Claim.Total total
                                && group.contains(theory.signature().symbol(total.profile()))
                        ? Premises.NONE.of(claim)
                        : premises.of(claim),
                budget);
        this.results = new Results(attempt);
        if (group.stream()
                .flatMap(member -> theory.system().rulesFor(member).stream())
                .anyMatch(rule -> !Collections.disjoint(group, Terms.symbols(Formulas.terms(rule.guard()))))) {
            recursiveInGuards.addAll(group);
        }
    }

    Optional<Theorem> prove(Profile profile) {
        Application general = theory.generalCall(profile);
        expectations.add(new Expectation(general, theory.fresh().next(profile.result()), false));
        Context inductive = new Context(
                attempt.context().system(),
                claim -> claim instanceof Claim.Meets || attempt.knows(claim),
                attempt.context().meter());
        Refuter refuter = new Refuter(attempt, true, this);
        while (refutations.size() < expectations.size()) {
            Expectation next = expectations.get(refutations.size());
            boolean doomed =
                    expectations.stream().skip(1).anyMatch(needed -> hopeless.contains(Patterns.shape(needed.call())));
            Optional<Refutation> refutation = doomed
                    ? Optional.empty()
                    : attempt.within(
                            STEPS_PER_PATTERN,
                            () -> Attempt.unlessRejected(() -> Totality.disappointment(next, inductive))
                                    .flatMap(goal -> results.unfold(
                                            (Application) goal.terms(Fact.Mode.EVALUATED)
                                                    .get(0),
                                            new Branch(goal)))
                                    .flatMap(move -> Refuter.follow(move, refuter::refute)));
            if (refutation.isEmpty()) {
                for (int i = doomed ? 0 : refutations.size();
                        i > 0 && recursiveInGuards.isEmpty();
                        i = neededBy.get(i)) {
                    hopeless.add(Patterns.shape(expectations.get(i).call()));
                }
                return Optional.empty();
            }
            refutations.add(refutation.get());
        }
        return Optional.of(attempt.check(new Proof.ByEvaluation(expectations, refutations)));
    }

    /** Takes the first call on values that the evaluation makes to its result. */
    @Override
    public Optional<Move> next(Branch branch) {
        Goal goal = branch.goal();
        List<Application> calls =
                Branch.callsIn(goal.facts(Fact.Made.class).stream()
                                .map(Fact.Made::term)
                                .toList())
                        .stream()
                        .filter(call -> !branch.isValue(call)
                                && !Numbers.isBuiltIn(call)
                                && !(goal.system().isRigid(call.symbol())
                                        && call.symbol().constructs(call.arguments())))
                        .toList();
        boolean plain = expectsAnyValue(branch) && calls.stream().allMatch(results::isTotal);
        return Branch.first(
                calls,
                call -> !call.arguments().stream().allMatch(branch::isValue)
                                || branch.isNormal(call)
                                || branch.hasDone(this, call)
                                || plain
                        ? Optional.empty()
                        : inlined(call, branch).or(() -> expected(call, branch.doing(this, call))));
    }

    private static boolean expectsAnyValue(Branch branch) {
        return branch.formulas().stream()
                .anyMatch(fact -> Formulas.not(fact) instanceof Formula.Exists wanted
                        && wanted.body() instanceof Formula.Equation equation
                        && wanted.variables().equals(List.of(equation.right()))
                        && branch.goal()
                                .system()
                                .signature()
                                .order()
                                .isBelow(
                                        equation.left().sort(), equation.right().sort()));
    }

    /** The one rule that takes a call tells more about its result than a pattern would. */
    private Optional<Move> inlined(Application call, Branch branch) {
        List<Rule> rules = results.rules(call);
        return rules.size() == 1
                        && !rules.get(0).isGuarded()
                        && branch.guesses() < MAX_INLINED
                        && call.arguments().stream().anyMatch(Application.class::isInstance)
                        && Matcher.match(
                                        rules.get(0).left(),
                                        call,
                                        theory.signature().order())
                                .isPresent()
                ? results.unfold(call, branch.guessing().doing(this, call))
                : Optional.empty();
    }

    private Optional<Move> expected(Application call, Branch branch) {
        if (call.sort().equals(Sort.NONE)) {
            return Optional.empty();
        }
        boolean complete = recursiveInGuards.contains(call.symbol());
        Application pattern = call.map(argument -> cut(argument, complete ? 0 : PATTERN_DEPTH - 1));
        Term shape = complete ? pattern : ResultShape.of(theory, pattern, attempt.budget());
        boolean shaped = !complete
                && shape instanceof Application
                && theory.signature().order().isBelow(shape.sort(), call.sort());
        if (!shaped && results.isTotal(call)) {
            return Optional.empty();
        }
        Expectation root = expectations.get(0);
        Expectation expectation = !shaped
                        && Patterns.shape(root.call()).equals(Patterns.shape(pattern))
                        && root.result().sort().equals(call.sort())
                ? root
                : byShape.computeIfAbsent(Patterns.shape(pattern), key -> {
                    neededBy.add(refutations.size());
                    expectations.add(new Expectation(
                            pattern, shaped ? shape : theory.fresh().next(call.sort()), !complete));
                    return expectations.get(expectations.size() - 1);
                });
        return Matcher.match(expectation.call(), call, theory.signature().order())
                .flatMap(bindings -> branch.move(new Step.Recurse(expectation, bindings)));
    }

    private Term cut(Term term, int depth) {
        return term instanceof Application application
                        && depth > 0
                        && (depth > 1 || term.arguments().isEmpty())
                        && !application.symbol().hasAxioms()
                ? application.map(argument -> cut(argument, depth - 1))
                : theory.fresh().next(term.sort());
    }
}
