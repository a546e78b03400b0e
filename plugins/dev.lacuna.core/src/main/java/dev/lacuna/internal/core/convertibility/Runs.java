package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.proof.Branch;
import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.core.proof.Fit;
import dev.lacuna.internal.core.proof.Refuter;
import dev.lacuna.internal.core.proof.Results;
import dev.lacuna.internal.core.proof.Tactic;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Counterexamples;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Proves an operation with few calls convertible, once each has been seen to reach a value: it spells out the calls and their runs. */
record Runs(Attempt attempt) implements Tactic {
    private static final long STEPS_TO_PROVE = 400_000;
    private static final int MAX_DEPTH = 50;
    private static final long STEPS_PER_RUN = 12_000;

    static Theorem of(Profile operation, Attempt attempt) {
        Claim claim = new Claim.Convertible(operation);
        return attempt.check(attempt.within(
                        STEPS_TO_PROVE,
                        () -> new Refuter(attempt, false, new Runs(attempt))
                                .refute(Counterexamples.to(claim, attempt.context())))
                .<Proof>map(refutation -> new Proof.ByCases(claim, refutation))
                .orElse(new Proof.Trusted(List.of(claim), Procedure.RUNNING)));
    }

    @Override
    public Optional<Move> next(Branch branch) {
        return Branch.first(
                branch.goal().terms(Fact.Mode.INCONVERTIBLE),
                term -> branch.isValue(term)
                        ? branch.move(new Step.Absurd(term))
                        : term.isGround() ? run(term, branch) : split(term, branch));
    }

    /** A shape that no value has is left to the other tactics, since splitting it could go on for ever. */
    private Optional<Move> split(Term call, Branch branch) {
        return call.arguments().stream()
                                .anyMatch(argument -> attempt.theory()
                                        .values()
                                        .matching(argument, attempt.budget())
                                        .isEmpty())
                        || call.depth() > MAX_DEPTH
                ? Optional.empty()
                : Branch.first(Terms.variables(call), variable -> Fit.split(branch, variable));
    }

    /** The kernel evaluates a term by itself if all the rules agree. Otherwise it is shown the steps that lead to a value. */
    private Optional<Move> run(Term term, Branch branch) {
        Optional<Move> computed = leadsToAValue(rewriter -> rewriter.onlyNormalForm(term))
                ? new Results(attempt).compute(term, branch)
                : Optional.empty();
        boolean innermost = computed.isPresent() || leadsToAValue(rewriter -> rewriter.normalForm(term));
        return computed.or(() -> attempt.budget()
                .search(STEPS_PER_RUN, part -> {
                    Rewriter rewriter = attempt.theory().rewriter(part);
                    return innermost
                            ? rewriter.innermostStep(term)
                            : rewriter.steps(term).stream()
                                    .min(Comparator.comparingInt(
                                            step -> step.position().size()));
                })
                .flatMap(step -> Numbers.isBuiltIn(step.rule().left())
                        ? branch.move(new Step.Compute(step.rule().left()))
                        : branch.move(new Step.Rewrite(step.rule(), step.bindings())))
                .filter(move -> !move.branches()
                        .get(0)
                        .goal()
                        .terms(Fact.Mode.INCONVERTIBLE)
                        .contains(term)));
    }

    private boolean leadsToAValue(Function<Rewriter, Term> evaluation) {
        long start = attempt.budget().steps();
        boolean reached = attempt.budget()
                .attempt(
                        STEPS_PER_RUN,
                        part -> evaluation
                                .apply(attempt.theory().rewriter(part))
                                .isConstructorTerm())
                .orElse(false);
        // A run that fails is tried again after each step, so few are allowed.
        attempt.spend(reached ? attempt.budget().steps() - start : STEPS_TO_PROVE / 16);
        return reached;
    }
}
