package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Unification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tactics that find out about the results of the calls in a goal's formulas. */
public record Results(Attempt attempt) {
    private static final long STEPS_TO_COMPUTE = 20_000;

    /** Rewrites what comes after the peak of an overlap, arguments first, by a rule that applies to all its instances. */
    Optional<Move> join(Branch branch) {
        return Branch.first(Branch.callsIn(branch.goal().terms(Mode.REDUCT)), call -> rewrite(call, false, branch));
    }

    private Optional<Move> rewrite(Application call, boolean guarded, Branch branch) {
        RewriteSystem system = attempt.theory().system();
        return Branch.first(system.candidates(call), rule -> {
            attempt.spend(1);
            return rule.isGuarded() != guarded || rule.otherwise() || (guarded && branch.hasDone(rule, call))
                    ? Optional.empty()
                    : Matcher.match(rule.left(), call, system.signature().order())
                            .flatMap(bindings -> (guarded ? branch.doing(rule, call) : branch)
                                    .move(new Step.Rewrite(rule, bindings)));
        });
    }

    /** Evaluates a ground call, unless its result is known. */
    Optional<Move> compute(Branch branch) {
        return Branch.first(
                branch.calls(),
                call -> !call.isGround()
                                || branch.goal().system().isRigid(call.symbol())
                                || branch.hasDone(Step.Compute.class, call)
                                || branch.isNormal(call)
                        ? Optional.empty()
                        : compute(call, branch.doing(Step.Compute.class, call)));
    }

    public Optional<Move> compute(Term term, Branch branch) {
        return attempt.within(STEPS_TO_COMPUTE, () -> branch.move(new Step.Compute(term)));
    }

    /** Whether an equation gives the call a normal form as its result. */
    private static boolean hasResult(Application call, Branch branch) {
        return branch.formulas().stream()
                .anyMatch(fact -> fact instanceof Formula.Equation equation
                        && ((equation.left().equals(call) && branch.isNormal(equation.right()))
                                || (equation.right().equals(call) && branch.isNormal(equation.left()))));
    }

    /** Names a call on values that is known to give one. Arithmetic stays as it is, unless something else takes its result. */
    Optional<Move> name(Branch branch) {
        Goal goal = branch.goal();
        List<Application> calls = branch.calls();
        return Branch.first(calls, call -> {
            if (goal.system().isRigid(call.symbol())
                    || branch.isNormal(call)
                    || branch.hasDone(Step.Name.class, call)) {
                return Optional.empty();
            }
            boolean wanted = Numbers.isBuiltIn(call)
                    ? call.arguments().stream().allMatch(goal::isNumber) && isTaken(call, calls, branch)
                    : call.arguments().stream().allMatch(branch::isValue)
                            && isTotal(call)
                            && !givesAValue(call, branch);
            return wanted ? branch.doing(Step.Name.class, call).move(new Step.Name(call)) : Optional.empty();
        });
    }

    private static boolean givesAValue(Application call, Branch branch) {
        return branch.formulas().stream()
                .anyMatch(fact -> fact instanceof Formula.Equation equation
                        && equation.left().equals(call)
                        && branch.isValue(equation.right()));
    }

    private static boolean isTaken(Application arithmetic, List<Application> calls, Branch branch) {
        return calls.stream()
                        .anyMatch(outer ->
                                !Numbers.isBuiltIn(outer) && outer.arguments().contains(arithmetic))
                || branch.formulas().stream().anyMatch(fact -> {
                    List<Term> sides = Formulas.terms(fact);
                    return sides.contains(arithmetic)
                            && (!Formulas.isQuantifierFree(fact)
                                    || (!branch.goal().isNumber(arithmetic)
                                            && sides.size() == 2
                                            && sides.stream()
                                                    .noneMatch(side -> side.isGround() && side.isConstructorTerm())));
                });
    }

    /** Whether the call gives a value of its own sort, if its arguments are values. */
    public boolean isTotal(Application call) {
        return call
                .symbol()
                .applicable(call.arguments().stream().map(Term::sort).toList())
                .stream()
                .anyMatch(profile -> profile.result().equals(call.sort())
                        && ((profile.isConstructor()
                                        && attempt.context().system().hasNoRules(call.symbol()))
                                || attempt.knows(new Claim.Total(profile))));
    }

    /** Follows the rules of one call. Those whose arguments show the most go first, since they leave the fewest cases. A recursive call seldom settles anything, and counts as three guesses. */
    Optional<Move> unfold(Branch branch) {
        Goal goal = branch.goal();
        List<Application> afterPeak = Branch.callsIn(goal.terms(Mode.REDUCT));
        List<Application> open = branch.calls().stream()
                .filter(call -> !goal.system().hasNoRules(call.symbol())
                        && goal.system().isSettled(call.symbol())
                        && !branch.isNormal(call)
                        && !branch.hasDone(Step.Unfold.class, call))
                .sorted(Comparator.comparing((Application call) ->
                                attempt.theory().callGraph().isRecursive(call.symbol()))
                        .thenComparingInt(call -> rules(call).size()))
                .toList();
        return Branch.first(afterPeak, call -> rewrite(call, true, branch).or(() -> narrow(call, branch)))
                .or(() -> Branch.first(
                        open,
                        call -> call.arguments().stream()
                                .filter(argument -> !branch.isNormal(argument))
                                .findFirst()
                                .map(argument -> argument instanceof Application inner
                                                && (Numbers.isBuiltIn(inner)
                                                        || !attempt.theory()
                                                                .callGraph()
                                                                .isRecursive(call.symbol()))
                                                && !hasResult(inner, branch)
                                        ? branch.move(new Step.Name(inner))
                                        : Optional.<Move>empty())
                                .orElseGet(() -> unfold(
                                        call,
                                        attempt.theory().callGraph().isRecursive(call.symbol())
                                                ? branch.guessing().guessing()
                                                : branch))));
    }

    /** Where rules overlap, unfolding would bring the overlap back, so a value is split until one of them applies. */
    private Optional<Move> narrow(Application call, Branch branch) {
        return Branch.first(rules(call), rule -> {
            Fit fit = new Fit(branch, any -> true);
            fit.match(rule.left(), call);
            return Branch.first(
                    fit.isPossible() ? fit.needs() : List.<Fit.Need>of(),
                    need -> need.term() instanceof Variable variable && !need.equal() && branch.isValue(variable)
                            ? Fit.split(branch, variable)
                            : Optional.empty());
        });
    }

    public Optional<Move> unfold(Application call, Branch branch) {
        return branch.doing(Step.Unfold.class, call).move(new Step.Unfold(call, rules(call)));
    }

    /** The rules that may rewrite the call. */
    public List<Rule> rules(Application call) {
        RuleSystem system = attempt.context().system();
        List<Rule> rules = system.isSettled(call.symbol()) ? system.rulesFor(call.symbol()) : List.of();
        attempt.spend(rules.size() / 4);
        return rules.stream()
                .filter(rule ->
                        !Unification.clash(rule.left(), call, system.signature().order()))
                .distinct()
                .toList();
    }
}
