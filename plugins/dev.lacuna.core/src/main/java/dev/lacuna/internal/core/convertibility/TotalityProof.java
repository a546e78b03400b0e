package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.proof.Branch;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.SortDecrease;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Proves that calls on values evaluate to values. Each method gives up if it finds no proof.
 *
 * @param hopeless what {@link CallSafety} has failed on so far
 */
record TotalityProof(Theory theory, Set<Term> hopeless, Premises premises, Budget budget) {
    /** Mostly all that an operation calls is covered. Where it is not, the calls may still avoid the gaps. */
    Theorem of(Profile profile) {
        Symbol symbol = theory.signature().symbol(profile);
        if (theory.kernel().system().mayMeetAnError(symbol)) {
            throw GaveUp.because(
                    "it can meet a power whose exponent is not a natural number written out, and such a power may have no value");
        }
        Attempt attempt = new Attempt(theory, premises, budget);
        attempt.require(new Claim.Evaluates(symbol));
        List<Symbol> group = theory.callGraph().group(symbol);
        Optional<String> obstacle = budget.reasonToGiveUp(() -> requireClosed(symbol, group, attempt));
        if (obstacle.isEmpty()) {
            return attempt.check(new Proof.ByClosure(group));
        }
        boolean hasAGap = !profile.isConstructor()
                && premises.of(new Claim.Covered(profile)).counterexample().isPresent();
        return (hasAGap
                        ? Optional.<Theorem>empty()
                        : new CallSafety(theory, group, hopeless, premises, budget).prove(profile))
                .orElseThrow(() -> hasAGap ? uncovered(symbol) : GaveUp.because(obstacle.get()));
    }

    private void requireClosed(Symbol symbol, List<Symbol> group, Attempt attempt) {
        Set<Symbol> members = new HashSet<>(group);
        RuleSystem system = theory.kernel().system();
        for (Symbol member : group) {
            if (!system.isSettled(member) || member.builtIn().isPresent()) {
                throw GaveUp.because(
                        "`" + member.name()
                                + "` has rules beside its arithmetic, or a rule matches its calls by way of an identity; no proof is known for those");
            }
            for (Profile profile : Theory.operations(member)) {
                Verdict<?> covered = premises.of(new Claim.Covered(profile));
                if (!attempt.knows(new Claim.Covered(profile))) {
                    throw covered.whyUnknown()
                            .filter(reason -> member.equals(symbol))
                            .map(GaveUp::because)
                            .orElseGet(() -> uncovered(member));
                }
            }
            attempt.require(new Claim.Evaluates(member));
            for (Rule rule : system.rulesFor(member)) {
                budget.tick();
                theory.system().requireTotal(rule.right());
                if (!SortDecrease.holds(rule, theory.signature().order())
                        || Terms.has(rule.right(), term -> term.sort().equals(Sort.NONE))) {
                    throw GaveUp.because(
                            "a rule for `" + member.name()
                                    + "` can make a term's sort larger, so its callers may become ill-sorted; give its right side a smaller sort");
                }
                Branch.callsIn(List.of(rule.right())).stream()
                        .filter(call -> !members.contains(call.symbol()))
                        .forEach(call -> requireTotal(call, attempt));
            }
        }
    }

    private void requireTotal(Application call, Attempt attempt) {
        RuleSystem system = theory.kernel().system();
        if (Numbers.isBuiltIn(call)) {
            if (!system.computesOnValues(call)) {
                throw GaveUp.because("it hangs on whether the arguments of `"
                        + call.symbol().name() + "` are numbers that it is built in for");
            }
            return;
        }
        for (Profile profile : call.symbol().profiles()) {
            if (!profile.isConstructor()
                    && !premises.of(new Claim.Total(profile)).isProved()
                    && !premises.of(new Claim.Covered(profile)).isProved()) {
                throw uncovered(call.symbol());
            } else if (!profile.isConstructor() || !system.hasNoRules(call.symbol())) {
                attempt.require(new Claim.Total(profile));
            }
        }
    }

    private static GaveUp uncovered(Symbol symbol) {
        return GaveUp.because("it calls `" + symbol.name()
                + "`, which is not known to be covered, and whether it ever meets a gap there is undecidable in general; complete `"
                + symbol.name() + "`");
    }

    /** That no stuck call can stand in a term of the sort. */
    Theorem ofSort(Sort sort) {
        Attempt attempt = new Attempt(theory, premises, budget);
        List<Sort> sorts = new ArrayList<>(List.of(sort));
        for (int i = 0; i < sorts.size(); i++) {
            theory.signature().order().below(sorts.get(i)).forEach(theory.system()::requireUnderstood);
            for (Profile shape : theory.kernel().system().shapes(sorts.get(i), true)) {
                if (shape.role() == Profile.Role.OPERATION) {
                    attempt.require(new Claim.Covered(shape));
                } else if (!shape.isConstructor()
                        && !theory.system().numbers().isPlain(shape.arguments().get(0))) {
                    throw GaveUp.because("arithmetic is stuck on the values that the spec adds to the numbers");
                }
                shape.arguments().stream()
                        .filter(argument -> !sorts.contains(argument))
                        .forEach(sorts::add);
            }
        }
        return attempt.check(new Proof.ByCoveredCalls(sorts));
    }
}
