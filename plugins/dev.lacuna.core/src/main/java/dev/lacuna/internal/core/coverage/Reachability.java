package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.proof.Absence;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Optional;

/** Finds rules whose arguments are constructor patterns and that can yet rewrite no call on values. */
public final class Reachability {
    /** Why a rule is unreachable. */
    public sealed interface Cause {}

    /** No value matches this argument. */
    public record NoValue(Term argument) implements Cause {}

    /** No values both match the left side and pass the guard. */
    public record NeverMatches() implements Cause {}

    /** It is an {@code otherwise} rule, and the others leave it nothing. */
    public record NothingLeft() implements Cause {}

    /** The proof that a rule is unreachable, and the cause in short. */
    public record Unreachable(Cause cause, Theorem proof) {}

    private static final Memory.Topic<Optional<Unreachable>> CAUSE = new Memory.Topic<>();

    private Reachability() {}

    /** Nothing unless the rule is proved unreachable. It may give up. */
    public static Optional<Unreachable> check(Theory theory, Rule rule, Calls calls, Budget budget) {
        if (isEvidentlyReachable(theory, rule, budget)) {
            return Optional.empty();
        }
        return theory.memory().recallOr(CAUSE, rule, List.of(rule.head()), any -> true, budget, () -> {
            Absence absence = new Absence(theory, calls, budget);
            return ofAllVariants(theory, rule, absence, budget)
                    .map(cause -> new Unreachable(
                            cause,
                            absence.prove(
                                    new Claim.Unreachable(rule),
                                    List.of(rule.left()),
                                    part -> ofAllVariants(theory, rule, Calls.UNKNOWN, part)
                                            .isPresent())));
        });
    }

    private static Optional<Cause> ofAllVariants(Theory theory, Rule rule, Calls calls, Budget budget) {
        List<Optional<Cause>> causes = theory.system().axioms().variants(rule).stream()
                .map(variant -> ofVariant(theory, variant, calls, budget))
                .toList();
        return causes.isEmpty() || causes.contains(Optional.<Cause>empty()) ? Optional.empty() : causes.get(0);
    }

    /** Most rules have free constructors and variables alone, and then any values for those make a call that they rewrite. */
    private static boolean isEvidentlyReachable(Theory theory, Rule rule, Budget budget) {
        if (rule.isGuarded() || rule.otherwise() || rule.left().hasAxioms()) {
            return false;
        }
        for (Term argument : rule.left().arguments()) {
            if (!theory.isInert(argument)
                    || Terms.has(
                            argument,
                            part -> part instanceof Variable
                                    && (theory.values()
                                                    .valuesOf(part.sort(), budget)
                                                    .isEmpty()
                                            || !theory.values()
                                                    .unenforced(part.sort())
                                                    .isEmpty()))) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Cause> ofVariant(Theory theory, Rule rule, Calls calls, Budget budget) {
        Application left = rule.left();
        if (!left.arguments().stream().allMatch(Term::isConstructorTerm)
                || (rule.head().isAssociative() && rule.head().hasConstructor())) {
            return Optional.empty();
        }
        theory.system().requireUnderstood(rule.head());

        for (Term argument : left.arguments()) {
            if (theory.values().matching(argument, budget).isEmpty()) {
                return Optional.of(new NoValue(argument));
            }
        }
        boolean exact = Patterns.isPlain(rule)
                && left.arguments().stream()
                        .allMatch(argument ->
                                theory.values().unenforced(argument.sort()).isEmpty());
        if (!exact
                && isEmpty(
                        theory,
                        new Goal(left.arguments(), translation -> translation.applies(rule, left), arguments -> true),
                        calls,
                        budget)) {
            return Optional.of(new NeverMatches());
        }
        List<Rule> others = rule.otherwise()
                ? theory.system().rulesFor(rule.head()).stream()
                        .filter(other -> !other.otherwise())
                        .toList()
                : List.of();
        boolean shadowed = !others.isEmpty()
                && LiteralTable.escape(theory, left, others, budget).isEmpty()
                && isEmpty(
                        theory,
                        new Goal(
                                left.arguments(),
                                translation -> translation.noneApplies(others, left),
                                arguments -> true),
                        calls,
                        budget);
        return shadowed ? Optional.of(new NothingLeft()) : Optional.empty();
    }

    /** The goals confirm any candidate: only a proof that there is none leads to a warning. */
    private static boolean isEmpty(Theory theory, Goal goal, Calls calls, Budget budget) {
        return theory.smallest(goal, calls, budget).isEmpty();
    }
}
