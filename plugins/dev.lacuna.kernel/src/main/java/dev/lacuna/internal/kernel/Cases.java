package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks refutations, and notes the procedures that they trust. */
final class Cases {
    private final Set<Procedure> trusted = EnumSet.noneOf(Procedure.class);

    Set<Procedure> trusted() {
        return trusted;
    }

    void trust(Procedure procedure, RuleSystem system) {
        Signature signature = system.signature();
        require(
                procedure != Procedure.AXIOMS || signature.symbols().stream().anyMatch(Symbol::hasAxioms),
                "the spec has no axioms");
        require(
                procedure != Procedure.NUMBERS || signature.sorts().stream().anyMatch(signature::isNumeric),
                "the spec has no numbers");
        trusted.add(procedure);
    }

    void refute(Goal goal, Refutation refutation) {
        Step step = refutation.step();
        if (step instanceof Step.Trust trust) {
            trust(trust.procedure(), goal.system());
        }
        List<Goal> left;
        try {
            left = goal.after(step);
        } catch (Rejected rejected) {
            throw new Rejected("in the step " + step.getClass().getSimpleName() + ", " + rejected.getMessage());
        }
        require(
                left.size() == refutation.branches().size(),
                "the proof does not have the cases that are left by the step",
                step.getClass().getSimpleName());
        for (int i = 0; i < left.size(); i++) {
            refute(left.get(i), refutation.branches().get(i));
        }
    }

    static List<Goal> apply(Step step, Goal goal) {
        if (step instanceof Step.Split split) {
            return Shapes.split(split, goal);
        } else if (step instanceof Step.Match match) {
            return Shapes.match(match, goal);
        } else if (step instanceof Step.EmptySorts empty) {
            return Shapes.emptySorts(empty, goal);
        } else if (step instanceof Step.Descend descend) {
            return Induction.descend(descend, goal);
        } else if (step instanceof Step.Smaller smaller) {
            return Induction.smaller(smaller, goal);
        } else if (step instanceof Step.IsValue value) {
            return Shapes.isValue(value.variable(), goal);
        } else if (step instanceof Step.Absurd absurd) {
            return Shapes.absurd(absurd.term(), goal);
        } else if (step instanceof Step.Covers covers) {
            return Shapes.covers(covers, goal);
        } else if (step instanceof Step.Cut cut) {
            return Logic.cut(cut.formula(), goal);
        } else if (step instanceof Step.Focus focus) {
            return List.of(goal.using(focus.fact())
                    .without(Fact.Holds.class::isInstance)
                    .holding(focus.fact()));
        } else if (step instanceof Step.Break parts) {
            return Logic.breakUp(parts.fact(), goal);
        } else if (step instanceof Step.Instantiate instance) {
            return Logic.instantiate(instance, goal);
        } else if (step instanceof Step.Decompose sides) {
            return Logic.decompose(sides.fact(), goal);
        } else if (step instanceof Step.Replace replace) {
            return Logic.replace(replace, goal);
        } else if (step instanceof Step.Substitute substitute) {
            return Logic.substitute(substitute, goal);
        } else if (step instanceof Step.Name name) {
            return Evaluation.name(name.call(), goal);
        } else if (step instanceof Step.Unfold unfold) {
            return Evaluation.unfold(unfold, goal);
        } else if (step instanceof Step.Rewrite rewrite) {
            return Evaluation.rewrite(rewrite, goal);
        } else if (step instanceof Step.Compute compute) {
            return Evaluation.compute(compute.term(), goal);
        } else if (step instanceof Step.Lemma lemma) {
            return Induction.lemma(lemma, goal);
        } else if (step instanceof Step.Induct induct) {
            return Induction.induct(induct, goal);
        } else if (step instanceof Step.UseHypothesis use) {
            return Induction.useHypothesis(use, goal);
        } else if (step instanceof Step.Forget forget) {
            return List.of(goal.without(Induction.hypothesis(forget.index(), goal)::equals));
        } else if (step instanceof Step.Recurse recurse) {
            return Induction.recurse(recurse, goal);
        } else if (step instanceof Step.AreNumbers numbers) {
            return Numbers.areNumbers(numbers.fact(), goal);
        } else if (step instanceof Step.Order order) {
            return Numbers.order(order.fact(), goal);
        } else if (step instanceof Step.Farkas farkas) {
            return Numbers.farkas(farkas.sums(), goal);
        }
        require(((Step.Trust) step).procedure() != Procedure.RUNNING, "running decides no case");
        return List.of();
    }
}
